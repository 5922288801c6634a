using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class ExportCommand
{
    private static readonly Argument<string> Folder = new("DIR") { Description = "The folder of the results." };

    private static readonly Option<string> Format = new("--format")
    {
        Description =
            "Tables for a spreadsheet or a paper, figures, the files of the competitions, IOHanalyzer or COCO, or "
            + "a plugin's exporter.",
        HelpName = string.Join('|', StoredResults.Formats),
        Required = true,
    };

    private static readonly Option<string> Out = ExperimentOptions.FolderOption(
        "Where to write. By default export/FORMAT in the folder of the results."
    );

    public static Command Create() =>
        Invocation.Handle(
            new Command("export", "Writes stored results in another format, and prints the folder.")
            {
                Folder,
                Format,
                Out,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var (format, chosen) = (invocation.Parsed.GetRequiredValue(Format), invocation.Parsed.GetValue(Out));
        using var results = StoredResults.Open(invocation.Parsed.GetRequiredValue(Folder), invocation.Cancellation);
        var isPlugins =
            !StoredResults.Formats.Contains(format, StringComparer.OrdinalIgnoreCase)
            && invocation
                .Optimizer.Catalogue.List("exporter")
                .Any(exporter => exporter.Name.Equals(format, StringComparison.OrdinalIgnoreCase));
        var (folder, warnings) = isPlugins
            ? (invocation.Optimizer.Export(results, format, chosen), [])
            : results.Export(format, chosen);
        Output.WarnOf(warnings);
        Output.Raw.WriteLine(folder);
        return ExitCode.Done;
    }
}
