using System.Globalization;
using Swarm.Experiments.Planning;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Experiments.Sharding;

/// <summary>One of <paramref name="Count"/> shares of an experiment's runs, counted from 1.</summary>
internal sealed record Shard(int Index, int Count)
{
    public const int MaxCount = 100_000;

    public string Folder => Path.Combine(ResultStore.ShardsFolder, $"{Index}-of-{Count}");

    /// <exception cref="InputException">The text is not I/N.</exception>
    public static Shard Parse(string text) =>
        text.Split('/')
            .Select(part =>
                int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0
            )
            .ToList()
            is [>= 1 and var index, <= MaxCount and var count]
        && index <= count
            ? new Shard(index, count)
            : throw new InputException(
                $"--shard needs I/N, as in 2/8, with I from 1 to N and N at most {MaxCount}, but has '{text}'."
            );

    /// <summary>
    /// Deals runs out, the dearest first and each to the shard with the least work so far (Graham, 1969), so that no
    /// two shards differ by more than one run's cost. It depends on the plan alone, so every machine deals alike.
    /// </summary>
    public static IEnumerable<(RunKey Run, int Shard)> Deal(
        ExperimentPlan plan,
        int count,
        Func<RunKey, bool>? wanted = null
    )
    {
        var shards = new PriorityQueue<int, (double Load, int Index)>(
            Enumerable.Range(1, count).Select(index => (index, (0.0, index)))
        );
        foreach (var cell in plan.Cells.OrderByDescending(cell => cell.Cost))
        {
            foreach (
                var run in Enumerable
                    .Range(1, cell.Runs)
                    .Select(run => new RunKey(cell.Key, run))
                    .Where(run => wanted?.Invoke(run) != false)
            )
            {
                shards.TryPeek(out var index, out var least);
                shards.DequeueEnqueue(index, (least.Load + cell.Cost, index));
                yield return (run, index);
            }
        }
    }

    public RunSet RunsOf(ExperimentPlan plan) =>
        new(Deal(plan, Count).Where(dealt => dealt.Shard == Index).Select(dealt => dealt.Run));
}
