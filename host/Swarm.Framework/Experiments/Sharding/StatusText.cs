using Swarm.Framework;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Experiments.Sharding;

/// <summary>How far an experiment is, in words and tables.</summary>
internal static class StatusText
{
    private const int MostTasks = 40;

    public static IReadOnlyList<TextBlock> Of(FolderStatus status)
    {
        var states = Enum.GetValues<RunState>();
        var counts = status.Plan.Keys().CountBy(key => (key.Cell.Algorithm, State: status.StateOf(key))).ToDictionary();
        var totals = states.Select(state =>
            $"{counts.Where(count => count.Key.State == state).Sum(count => (long)count.Value)} {Word(state)}"
        );
        var rows = counts
            .Keys.Select(key => key.Algorithm)
            .Distinct()
            .Select(
                string[] (algorithm) =>
                    [algorithm, .. states.Select(state => $"{counts.GetValueOrDefault((algorithm, state))}")]
            );
        var failed = status.Plan.Keys().Where(key => status.StateOf(key) == RunState.Failed);
        TextBlock[] blocks =
        [
            new(
                [
                    $"{status.Plan.Name}: {string.Join(", ", totals)}, of {Words.Count(status.Plan.RunCount, "run")}.",
                    .. status.BeingWritten.Select(folder => $"A swarm process is running in {folder}."),
                ],
                []
            ),
            new(
                [],
                [
                    ["algorithm", .. states.Select(Word)],
                    .. rows,
                ]
            ),
            Tasks(status),
            new(RunListing.Lines("failed", failed, status.Census.Failures), []),
        ];
        return Array.FindAll(blocks, block => block.Sentences.Count + block.Rows.Count > 0);
    }

    private static string Word(RunState state) => state.ToString().ToLowerInvariant();

    /// <summary>
    /// The tasks that still have runs to do: first those that ended without them, and the queued ones last.
    /// </summary>
    private static TextBlock Tasks(FolderStatus status)
    {
        var open = status
            .Cluster.Tasks.Select(task =>
                (Task: task, Done: task.Runs.Count(status.Census.Finished.Contains), All: task.Runs.Count())
            )
            .Where(item => item.Done < item.All)
            .OrderBy(item => item.Task.IsLive)
            .ThenBy(item => item.Task.Job?.IsRunning != true)
            .ToList();
        var rows = open.Take(MostTasks)
            .Select(
                string[] (item) =>
                    [
                        $"{item.Task.Job?.Id ?? item.Task.Submission.Name}_{item.Task.Index}",
                        item.Task.Job?.State.ToLowerInvariant() ?? "ended",
                        $"{item.Done}/{item.All}",
                        Path.GetRelativePath(
                            Environment.CurrentDirectory,
                            Path.Combine(item.Task.Submission.LogFolder, $"task-{item.Task.Index}.log")
                        ),
                    ]
            );
        return new(
            open.Count > MostTasks ? [$"The first {MostTasks} of {open.Count} unfinished tasks:"] : [],
            open.Count > 0
                ?
                [
                    ["task", "state", "done", "log"],
                    .. rows,
                ]
                : []
        );
    }
}
