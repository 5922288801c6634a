using System.CommandLine;
using Swarm.Analysis.Statistics;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Sharding;

namespace Swarm.Cli.Commands;

internal static class StatusCommand
{
    private static readonly Argument<string> Folder = new("DIR") { Description = "The folder of the results." };

    public static Command Create() =>
        Invocation.Handle(
            new Command("status", "Shows which runs of an experiment are done, running and failed.") { Folder },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var status = new FolderStatus(invocation.Parsed.GetRequiredValue(Folder));
        ClusterNotes.WarnIfUnknown(status.Cluster);
        var states = Enum.GetValues<RunState>();
        var counts = status
            .Plan.Keys()
            .CountBy(key => (key.Cell.Algorithm, State: status.StateOf(key)))
            .ToLookup(count => count.Key.Algorithm);
        Console.WriteLine(
            $"{status.Plan.Name}: "
                + $"{string.Join(", ", states.Select(state => $"{Total(counts.SelectMany(own => own), state)} {Word(state)}"))}, of {Wording.Count(status.Plan.RunCount, "run")}."
        );
        Array.ForEach(
            [.. status.BeingWritten],
            folder => Console.WriteLine($"A swarm process is running in {folder}.")
        );
        Console.WriteLine();
        Columns.Write([
            ["algorithm", .. states.Select(Word)],
            .. counts.Select(string[] (own) => [own.Key, .. states.Select(state => $"{Total(own, state)}")]),
        ]);
        ClusterNotes.WriteTasks(status.Cluster, status.Census.Finished);
        RunListing.Write(
            Console.Out,
            "failed",
            status.Plan.Keys().Where(key => status.StateOf(key) == RunState.Failed),
            status.Census.Failures
        );
        return ExitCode.Done;
    }

    private static string Word(RunState state) => state.ToString().ToLowerInvariant();

    private static int Total(
        IEnumerable<KeyValuePair<(string Algorithm, RunState State), int>> counts,
        RunState state
    ) => counts.Where(count => count.Key.State == state).Sum(count => count.Value);
}
