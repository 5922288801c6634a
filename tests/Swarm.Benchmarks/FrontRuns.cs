namespace Swarm.Benchmarks;

/// <summary>
/// Swarm's side of tests/benchmarks/multi. Each input line asks for one run, as ALGORITHM PROBLEM DIMENSION SIZE BUDGET
/// SEED and any further parameters. The reply has its CPU seconds and the points of its front, with semicolons between.
/// </summary>
internal static class FrontRuns
{
    public static void Run(string[] args)
    {
        var warm = new HashSet<string>();
        while (
            Console.ReadLine()?.Split(' ', 7)
                is [var algorithm, var id, var dimension, var size, var budget, var seed, .. var more]
        )
        {
            var problem = TestHost.Problem($"{{ use: {id}, dimension: {dimension} }}");
            var parameters = $"{{ {string.Join(", ", [$"size: {size}", .. more])} }}";
            if (warm.Add($"{algorithm} {problem.Objectives.Count}"))
            {
                Timing.WarmUp(() => TestHost.Run(algorithm, problem, 10_000));
            }

            var request = TestHost.Request(algorithm, problem, long.Parse(budget), ulong.Parse(seed), parameters);
            var start = Timing.Now();
            var front = TestHost.Host.Run(request).Front;
            var seconds = (Timing.Now() - start) / 1e9;
            Console.WriteLine(
                string.Join(';', [$"{seconds}", .. front.Select(point => string.Join(' ', point.Values))])
            );
        }
    }
}
