using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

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
                ExperimentOptions.Open,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        using var results = StoredResults.Open(invocation.Parsed.GetRequiredValue(Folder), invocation.Cancellation);
        results.WriteReport(invocation.Parsed.GetValue(Out));
        ExperimentDriver.Show(invocation, results);
        return ExitCode.Done;
    }
}
