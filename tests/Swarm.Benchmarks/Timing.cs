using System.Runtime;
using System.Runtime.InteropServices;
using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Runs;

namespace Swarm.Benchmarks;

/// <summary>
/// Nanoseconds per evaluation, in processor time of the measuring thread, through the real plugins and recipes.
/// </summary>
internal static class Timing
{
    public const int RunBudget = 300_000;

    private const int ThreadCpuClock = 3;

    private static ulong _seed;

    /// <summary>One function each of CEC2014's four kinds: unimodal, multimodal, hybrid, composition.</summary>
    public static int[] RunFunctions { get; } = [1, 9, 17, 23];

    /// <summary>A CEC2014 function by number; 0 is a plain sphere.</summary>
    public static ProblemPlan Cec2014(int function, int dimension) =>
        TestHost.Problem(
            $"{{ use: {(function == 0 ? "classic/sphere" : $"cec2014/f{function}")}, dimension: {dimension} }}"
        );

    /// <summary>
    /// Works until the runtime has recompiled the hot code, as it does within the first second of an experiment.
    /// </summary>
    public static void WarmUp(Action work)
    {
        for (var (pass, quiet) = (0, 0); quiet < 2 && pass < 40; pass++)
        {
            var before = JitInfo.GetCompiledMethodCount();
            work();
            Thread.Sleep(250);

            // What is called once in a run goes on trickling in, and costs nothing.
            quiet = JitInfo.GetCompiledMethodCount() - before < 20 ? quiet + 1 : 0;
        }
    }

    /// <summary>A whole run, with its composition.</summary>
    public static double Run(string algorithm, ProblemPlan problem, string parameters = "", long budget = RunBudget)
    {
        var request = TestHost.Request(algorithm, problem, budget, ++_seed, parameters);
        var start = Now();
        var result = TestHost.Host.Run(request);
        return (Now() - start) / result.Evaluations;
    }

    public static double Evaluations(ProblemPlan plan, int batchSize, int evaluations)
    {
        using var scope = TestHost.Host.Services.CreateScope();
        var problem = plan.Create(scope.ServiceProvider.GetRequiredService<Composer>());
        var random = new RandomSource(1);
        var batches = Enumerable.Range(0, 100 / batchSize).Select(_ => new ProblemBatch(problem)).ToArray();
        foreach (var batch in batches)
        {
            batch.Reset(batchSize);
            for (var i = 0; i < batchSize; i++)
            {
                plan.Variables.Select(variable => random.Uniform(variable.Lower, variable.Upper))
                    .ToArray()
                    .CopyTo(batch.Points[i].Values);
            }
        }

        var start = Now();
        for (var call = 0; call < evaluations / batchSize; call++)
        {
            problem.Evaluate(batches[call % batches.Length]);
        }

        return (Now() - start) / (evaluations / batchSize * batchSize);
    }

    public static double Now() =>
        ClockTime(ThreadCpuClock, out var time) == 0
            ? (time.Seconds * 1e9) + time.Nanoseconds
            : throw new PlatformNotSupportedException();

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int ClockTime(int clock, out TimeSpec time);

    private readonly record struct TimeSpec(long Seconds, long Nanoseconds);
}
