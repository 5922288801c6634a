namespace Swarm.Algorithms.Tests.Fronts;

/// <summary>Populations whose coordinates are their objectives.</summary>
internal static class Mirror
{
    /// <summary>A point is infeasible by as much as its first coordinate lies below 0, and fails below −50.</summary>
    public static Workbench Of(params double[][] points) =>
        new(
            new TestProblem(
                Variable.Box(points[0].Length, -100, 1e6),
                (x, details) =>
                {
                    x.CopyTo(details);
                    details[0] = -x[0];
                    return x[0] < -50 ? double.NaN : x[0];
                },
                inequalities: 1,
                objectives: points[0].Length
            ),
            100_000,
            points
        );

    /// <summary>Who survives if the first so many members are the parents.</summary>
    public static int[] Survivors(this Workbench bench, string survival, int parents)
    {
        Group old = new(bench.Run),
            young = new(bench.Run),
            survivors = new(bench.Run);
        old.Set(bench.Population.All.Members[..parents]);
        young.Set(bench.Population.All.Members[parents..]);
        bench.Build<Survival>(survival).Choose(old, young, survivors);
        return [.. survivors.Members.ToArray().Order()];
    }

    public static double[][] Points(this Random random, int count, int objectives, Func<Random, double> draw) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => Enumerable.Range(0, objectives).Select(_ => draw(random)).ToArray()),
        ];
}
