using System.Globalization;

namespace Swarm.TestSupport;

/// <summary>One of NIST's nonlinear regressions from one of its starts, as a problem file without bounds.</summary>
internal sealed record NistCase(string Name, string File, double Sum, double[] Deviations)
{
    /// <summary>Those that the folder's index.csv lists.</summary>
    public static IEnumerable<NistCase> All(string folder) =>
        from line in System.IO.File.ReadLines(Path.Combine(folder, "index.csv")).Skip(1)
        let set = line.Split(',')
        from start in Enumerable.Range(1, 2)
        let variables = set[4].Split(' ').Zip(set[4 + start].Split(' '), (name, x) => $"{{ name: {name}, start: {x} }}")
        select new NistCase(
            $"{set[0]} from start {start}",
            $"variables: [{string.Join(", ", variables)}]\nfit:\n  data: {Path.Combine(folder, set[0])}.csv\n  model: "
                + $"{set[3]}",
            Number(set[9]),
            Array.ConvertAll(set[8].Split(' '), Number)
        );

    /// <summary>Whether its data have no noise, so that its sum and deviations are rounding errors.</summary>
    public bool IsExact => Sum < 1e-20;

    /// <summary>To six digits.</summary>
    public bool IsReachedBy(double sum) => IsExact ? sum < 1e-20 : Math.Abs(sum - Sum) <= 1e-6 * Sum;

    public override string ToString() => Name;

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
