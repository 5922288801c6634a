using System.Globalization;
using Swarm.Hosting.Runs;

namespace Swarm.Benchmarks.Bbob;

/// <summary>
/// The share of BBOB's targets that Swarm's algorithms and the Python peers reach. docs/default-solver.md has the
/// method. Arguments are KEY=VALUE, with lists such as <c>dimensions=5,20</c> or <c>instances=6-10</c>.
/// </summary>
internal sealed class Shares(Dictionary<string, string> arguments)
{
    private readonly int[] _functions = Numbers(arguments.GetValueOrDefault("functions", "1-24"));
    private readonly int[] _instances = Numbers(arguments.GetValueOrDefault("instances", "6-10"));
    private readonly int[] _budgets = Numbers(arguments.GetValueOrDefault("budgets", "30,100,1000"));
    private readonly int[] _seeds = Numbers(arguments.GetValueOrDefault("seeds", "1"));

    public static void Run(string[] args) =>
        new Shares(args.Select(arg => arg.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1])).Print();

    private void Print()
    {
        Console.WriteLine(
            "| solver | values | D | budget/D | share | of the answer | µs |\n|---|---|---|---|---|---|---|"
        );
        string[] peers = Words(arguments.GetValueOrDefault("peers", ""));
        using var python = peers.Length > 0 ? new PythonPeers(arguments.GetValueOrDefault("python", "python3")) : null;
        foreach (
            var distortion in Words(arguments.GetValueOrDefault("distortions", "None")).Select(Enum.Parse<Distortion>)
        )
        {
            foreach (var dimension in Numbers(arguments.GetValueOrDefault("dimensions", "5,20")))
            {
                var setting = new Setting(distortion, dimension);
                foreach (var algorithm in Words(arguments.GetValueOrDefault("algorithms", "auto")))
                {
                    // An algorithm may plan by its budget, so each budget has runs of its own.
                    foreach (var budget in _budgets)
                    {
                        PrintRow(
                            algorithm,
                            setting,
                            budget,
                            Each(setting, trial => RunSwarm(algorithm, trial, budget))
                        );
                    }
                }

                foreach (var peer in peers)
                {
                    var outcomes = Each(setting, trial => RunPeer(python, peer, trial, _budgets.Max()));
                    Array.ForEach(_budgets, budget => PrintRow(peer, setting, budget, outcomes));
                }
            }
        }
    }

    private List<Outcome> Each(Setting setting, Func<Trial, Outcome> run)
    {
        var outcomes = new List<Outcome>();
        foreach (
            var (function, instance, repeat) in from f in _functions
                                                from i in _instances
                                                from s in _seeds
                                                select (f, i, s)
        )
        {
            using var exact = new Evaluator(
                $"{{ use: bbob/f{function}, dimension: {setting.Dimension}, instance: {instance} }}"
            );
            var seed = (((repeat * 1000) + instance) * 100) + function;
            outcomes.Add(
                run(new Trial(function, exact, new ScoredProblem(exact.Problem, setting.Distortion, seed), seed))
            );
        }

        return outcomes;
    }

    private Outcome RunSwarm(string algorithm, Trial trial, int budget)
    {
        var (problem, least) = (trial.Scored, trial.Exact.Problem.BestKnown.Value);
        var plan = new ProblemPlan("hidden", problem, _ => problem);
        var recipe = File.Exists(algorithm) ? File.ReadAllText(algorithm) : algorithm;
        var request = TestHost.Request(
            recipe,
            plan,
            budget * plan.Dimension,
            (ulong)trial.Seed,
            arguments.GetValueOrDefault("parameters", "")
        );

        // Stopping at the last target saves time and changes no share. Distorted values cannot show that target.
        request = !arguments.ContainsKey("distortions")
            ? request with
            {
                Target = least + (0.9 * ScoredProblem.LastTarget),
            }
            : request;
        var start = Timing.Now();
        var result = TestHost.Host.Run(request);
        var seconds = (Timing.Now() - start) / 1e9;
        return new Outcome(trial, seconds, ScoredProblem.Share(trial.Exact.ValueAt([.. result.Point]) - least));
    }

    private static Outcome RunPeer(PythonPeers python, string peer, Trial trial, int budget) =>
        new(trial, python.Run(peer, trial.Scored, budget * trial.Scored.Variables.Count, trial.Seed), null);

    private void PrintRow(string solver, Setting setting, int budget, List<Outcome> outcomes)
    {
        double Share(IEnumerable<Outcome> some) =>
            some.Average(outcome => outcome.Trial.Scored.ShareWithin(budget * setting.Dimension));
        var answer = outcomes.Average(outcome => outcome.AnswerShare);
        var microseconds =
            1e6 * outcomes.Sum(outcome => outcome.Seconds) / outcomes.Sum(outcome => outcome.Trial.Scored.Evaluations);
        Console.WriteLine(
            $"| {solver} | {setting.Distortion} | {setting.Dimension} | {budget} | {Share(outcomes):F1} | {answer:F1} "
                + $"| {microseconds:F1} |"
        );
        if (arguments.GetValueOrDefault("detail") == "true")
        {
            var functions = outcomes.GroupBy(outcome => outcome.Trial.Function);
            Console.WriteLine(string.Join(' ', functions.Select(runs => $"{runs.Key}:{Share(runs),-3:F0}")));
        }
    }

    private static string[] Words(string list) => list.Split(',', StringSplitOptions.RemoveEmptyEntries);

    private static int[] Numbers(string list) =>
        [
            .. Words(list)
                .Select(range =>
                    Array.ConvertAll(range.Split('-'), end => int.Parse(end, CultureInfo.InvariantCulture))
                )
                .SelectMany(ends => Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)),
        ];

    private sealed record Setting(Distortion Distortion, int Dimension);

    private sealed record Trial(int Function, Evaluator Exact, ScoredProblem Scored, int Seed);

    private sealed record Outcome(Trial Trial, double Seconds, double? AnswerShare);
}
