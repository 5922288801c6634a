using Swarm.Cli.Terminal;
using Swarm.Experiments.Slurm;
using Swarm.Results;

namespace Swarm.Cli.Experiments;

/// <summary>What the commands say of a folder's Slurm jobs.</summary>
internal static class ClusterNotes
{
    private const int MostTasks = 40;

    public static void WarnIfUnknown(ClusterWork cluster)
    {
        if (cluster.QueueError is { } error)
        {
            Invocation.Warn($"Slurm cannot be asked about this folder's jobs, so they count as ended. {error.Message}");
        }
    }

    /// <summary>
    /// Lists the tasks that still have runs to do: first those that ended without them, and the queued ones last.
    /// </summary>
    public static void WriteTasks(ClusterWork cluster, RunSet finished)
    {
        var open = cluster
            .Tasks.Select(task => (Task: task, Done: task.Runs.Count(finished.Contains), All: task.Runs.Count()))
            .Where(item => item.Done < item.All)
            .OrderBy(item => item.Task.IsLive)
            .ThenBy(item => item.Task.Job?.IsRunning != true)
            .ToList();
        if (open.Count == 0)
        {
            return;
        }

        Console.WriteLine();
        Columns.Write(
            open.Take(MostTasks)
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
                )
                .Prepend(["task", "state", "done", "log"])
        );
        if (open.Count > MostTasks)
        {
            Console.WriteLine($"and {open.Count - MostTasks} more tasks");
        }
    }
}
