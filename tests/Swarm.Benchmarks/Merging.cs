using System.Diagnostics;
using Swarm.Experiments.Planning;
using Swarm.Experiments.Sharding;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Benchmarks;

/// <summary>
/// Times the command <c>swarm merge</c>, with the files and the report that it writes, on 100,000 runs in 100 shards.
/// </summary>
internal static class Merging
{
    private const int Shards = 100;

    private const string Experiment = """
        name: merging
        algorithms:
          - { use: pso, sweep: { size: [20, 30, 40, 50, 60] } }
          - { use: de, sweep: { size: [20, 30, 40, 50, 60] } }
        problems:
          - { use: classic/rastrigin, dimension: &sizes [26, 28, 30, 32, 34] }
          - { use: classic/ackley, dimension: *sizes }
          - { use: classic/sphere, dimension: *sizes }
          - { use: classic/rosenbrock, dimension: *sizes }
        runs: 500
        budget: 100000
        """;

    public static void Run(string[] _)
    {
        using var folder = new TempFolder();
        var plan = Planner.Plan(TestHost.Host, TestHost.Yaml(Experiment), new Faults());
        WriteShards(plan, folder.PathOf("shards"));
        var megabytes =
            Directory
                .EnumerateFiles(folder.Path, ResultStore.FileName, SearchOption.AllDirectories)
                .Sum(file => new FileInfo(file).Length) / 1e6;

        var clock = Stopwatch.StartNew();
        var start = new ProcessStartInfo(
            Path.Combine(AppContext.BaseDirectory, "swarm"),
            ["merge", folder.PathOf("shards"), "--out", folder.PathOf("merged")]
        )
        {
            RedirectStandardOutput = true,
        };
        using var merge = Process.Start(start);
        merge.BeginOutputReadLine();
        var (peak, processor) = (0L, TimeSpan.Zero);
        while (!merge.WaitForExit(20))
        {
            try
            {
                merge.Refresh();
                (peak, processor) = (Math.Max(peak, merge.PeakWorkingSet64), merge.TotalProcessorTime);
            }
            catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It has just ended.
            }
        }

        var seconds = clock.Elapsed.TotalSeconds;
        using var merged = ResultStore.Open(folder.PathOf("merged"));
        Console.WriteLine(
            $"{merged.Finished().Count()} runs from {Shards} shards of {megabytes:F0} MB in all: {seconds:F1} s, "
                + $"{processor.TotalSeconds:F1} s of CPU, "
                + $"{peak / 1e6:F0} MB at the peak, exit code {merge.ExitCode}."
        );
    }

    /// <summary>
    /// Computing every run would take an hour, so a cell's runs are its first one with other values, which has the same
    /// size.
    /// </summary>
    private static void WriteShards(ExperimentPlan plan, string parent)
    {
        var samples = plan.Runs()
            .Take(plan.Cells.Count)
            .ToDictionary(run => run.Cell.Key, run => TestHost.Host.Run(run.Request));
        var (stored, random) = (plan.ToStored(), new Random(1));
        foreach (var shard in Shard.Deal(plan, Shards).GroupBy(dealt => dealt.Shard, dealt => dealt.Run))
        {
            using var store = StoreWriter.Open(Path.Combine(parent, $"{shard.Key}"));
            store.Adopt(stored, acceptRebuiltPlugins: false);
            store.Add(
                shard.Select(key => new RunRecord(
                    key,
                    (ulong)key.Run,
                    samples[key.Cell] with
                    {
                        Value = samples[key.Cell].Value * random.NextDouble(),
                    }
                ))
            );
        }
    }
}
