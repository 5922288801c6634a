using System.CommandLine;
using Swarm.Analysis.Exports;
using Swarm.Analysis.Statistics;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;
using Swarm.Store;

namespace Swarm.Cli.Commands;

internal static class ExportCommand
{
    private static readonly Argument<string> Folder = new("DIR") { Description = "The folder of the results." };

    private static readonly Option<string> Format = new("--format")
    {
        Description = "Tables for a spreadsheet or a paper, the competitions' result files, or IOHanalyzer's.",
        HelpName = string.Join('|', Export.All.Select(export => export.Format)),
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

    /// <summary>
    /// The folder that <c>--out</c> names, unless it is a file or holds another experiment, whose tables would be
    /// overwritten.
    /// </summary>
    public static string Destination(string? chosen, string source, string byDefault)
    {
        static string Whole(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

        var folder = chosen ?? byDefault;
        return File.Exists(folder)
                ? throw new InputException(new SourceLocation(folder), "This is a file, but the output needs a folder.")
            : File.Exists(ResultStore.PathIn(folder)) && Whole(folder) != Whole(source)
                ? throw new InputException(
                    new SourceLocation(folder),
                    "This folder holds other results. Choose another --out."
                )
            : folder;
    }

    private static int Run(Invocation invocation)
    {
        var (source, format) = (invocation.Parsed.GetRequiredValue(Folder), invocation.Parsed.GetRequiredValue(Format));
        var export =
            Export.All.FirstOrDefault(known => known.Format.Equals(format, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                new SourceLocation("--format"),
                $"There is no format '{format}'. The formats are "
                    + $"{Wording.List(Export.All.Select(known => known.Format))}."
            );
        using var store = ResultStore.Open(source, invocation.Cancellation);
        var folder = Destination(
            invocation.Parsed.GetValue(Out),
            source,
            Path.Combine(source, "export", export.Format)
        );

        foreach (var warning in export.Write(store.Results, folder, source))
        {
            Invocation.Warn(warning);
        }

        Directory.CreateDirectory(folder);
        Console.WriteLine(folder);
        return ExitCode.Done;
    }
}
