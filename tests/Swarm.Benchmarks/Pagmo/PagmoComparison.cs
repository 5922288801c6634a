using MathNet.Numerics.Statistics;

namespace Swarm.Benchmarks.Pagmo;

/// <summary>
/// Swarm and pagmo in turns on the same work. Arguments pick parts: <c>eval</c>, <c>runs</c>, <c>cma-es</c>;
/// <c>each</c> shows every function.
/// </summary>
internal static class PagmoComparison
{
    private const int Rounds = 5;

    public static void Run(string[] parts)
    {
        using var pagmo = new PagmoDriver();
        var each = parts.Contains("each");
        bool Wanted(string part) => parts.Contains(part) || parts.All(other => other == "each");
        Console.WriteLine(
            $"{Lanes.Count} lanes. Ratio: pagmo's time over Swarm's; median (least to most) of {Rounds} rounds.\n"
        );
        Console.WriteLine("| work | pagmo, ns | Swarm, ns | ratio | lowest function |\n|---|---|---|---|---|");
        if (Wanted("eval"))
        {
            int[] all = [.. Enumerable.Range(1, 30)];
            foreach (var (dimension, batch) in new[] { (30, 100), (100, 100), (30, 1), (100, 1) })
            {
                var evaluations = 90_000 / dimension;
                Compare(
                    $"CEC2014, D = {dimension}, batches of {batch}",
                    all,
                    function => pagmo.Time("eval", function, dimension, evaluations),
                    function =>
                        Timing.Evaluations(
                            Timing.Cec2014(function, dimension),
                            batch,
                            evaluations * (batch > 1 ? 10 : 2)
                        ),
                    each
                );
            }
        }

        foreach (
            var (title, functions) in Wanted("runs")
                ? new[] { ("F1, F9, F17, F23", Timing.RunFunctions), ("sphere", [0]) }
                : []
        )
        {
            foreach (var algorithm in new[] { "pso", "de" })
            {
                Compare(
                    $"`{algorithm}`, {title}",
                    functions,
                    function => pagmo.Time(algorithm, function, 30, Timing.RunBudget),
                    function => Timing.Run(algorithm, Timing.Cec2014(function, 30), "{ size: 100 }"),
                    each
                );
            }
        }

        // The runs are short, since pagmo's does not restart, and would go on at a point where it has converged.
        foreach (var dimension in Wanted("cma-es") ? new[] { 30, 100 } : [])
        {
            Compare(
                $"`cma-es`, F1, F9, F17, F23, D = {dimension}",
                Timing.RunFunctions,
                function => pagmo.Time("cma-es", function, dimension, 20_000),
                function => Timing.Run("cma-es", Timing.Cec2014(function, dimension), "{ size: 100 }", 20_000),
                each
            );
        }
    }

    private static void Compare(
        string title,
        int[] functions,
        Func<int, double> theirs,
        Func<int, double> ours,
        bool each
    )
    {
        Timing.WarmUp(() => Array.ForEach(functions, function => ours(function)));
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ => functions.Select(function => (Theirs: theirs(function), Ours: ours(function))).ToArray())
            .ToArray();
        var ratios = functions
            .Select((_, k) => rounds.Select(round => round[k].Theirs / round[k].Ours).Median())
            .ToList();
        var lowest = functions.Length > 1 ? $"F{functions[ratios.IndexOf(ratios.Min())]}: {ratios.Min():F1}" : "";
        Print(
            title,
            [
                .. rounds.Select(round =>
                    (round.Select(time => time.Theirs).GeometricMean(), round.Select(time => time.Ours).GeometricMean())
                ),
            ],
            lowest
        );
        for (var k = 0; each && functions.Length > 1 && k < functions.Length; k++)
        {
            Print($"F{functions[k]}", [.. rounds.Select(round => round[k])], "");
        }
    }

    private static void Print(string title, (double Theirs, double Ours)[] rounds, string lowest)
    {
        var ratios = rounds.Select(round => round.Theirs / round.Ours).ToList();
        Console.WriteLine(
            $"| {title} | {rounds.Select(round => round.Theirs).Median():F0} | "
                + $"{rounds.Select(round => round.Ours).Median():F0} "
                + $"| {ratios.Median():F1} ({ratios.Min():F1} to {ratios.Max():F1}) | {lowest} |"
        );
    }
}
