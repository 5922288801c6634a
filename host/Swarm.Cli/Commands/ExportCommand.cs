using System.CommandLine;
using Swarm.Analysis.Exports;
using Swarm.Analysis.Statistics;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;
using Swarm.Results;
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

        // Counted as the export reads them, which spares a pass over the store.
        var (stored, infeasible) = (0L, 0L);
        IReadOnlyList<RunRecord> ReadAndCount(CellKey key)
        {
            var records = store.Results.ReadRuns(key);
            stored += records.Count(record => record.Result is not null);
            infeasible += records.Count(record => record.Result is { Feasible: false });
            return records;
        }

        export.Write(store.Results with { ReadRuns = ReadAndCount }, folder);
        if (stored < store.Plan.RunCount)
        {
            Invocation.Warn(
                $"The export has {stored} of {Wording.Count(store.Plan.RunCount, "run")}; the others have failed "
                    + "or not ended."
            );
        }

        if (infeasible > 0 && export.Format == "ioh")
        {
            Invocation.Warn(
                $"IOHanalyzer's format has no place for the {Wording.Count(infeasible, "run")} without a feasible "
                    + "point, so its plots will flatter their algorithms."
            );
        }

        Directory.CreateDirectory(folder);
        Console.WriteLine(folder);
        return ExitCode.Done;
    }
}
