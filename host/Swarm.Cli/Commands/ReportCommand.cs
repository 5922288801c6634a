using System.CommandLine;
using Swarm.Analysis;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;
using Swarm.Store;

namespace Swarm.Cli.Commands;

internal static class ReportCommand
{
    private static readonly Argument<string> Folder = new("DIR") { Description = "The folder of the results." };

    private static readonly Option<string> Out = ExperimentOptions.FolderOption(
        "Where to write. By default the folder of the results."
    );

    public static Command Create() =>
        Invocation.Handle(
            new Command("report", "Writes report.html, summary.csv and runs.csv from stored results, finished or not.")
            {
                Folder,
                Out,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var folder = invocation.Parsed.GetRequiredValue(Folder);
        OutputFolder.Prepare();
        using var store = ResultStore.Open(folder, invocation.Cancellation);
        Publisher.Publish(
            store.Results,
            ExportCommand.Destination(invocation.Parsed.GetValue(Out), folder, folder),
            folder
        );
        return ExitCode.Done;
    }
}
