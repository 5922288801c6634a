using Swarm.Experiments.Planning;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Tables;

namespace Swarm.Experiments.Importing;

/// <summary>Reads a table with a row for each run. Swarm's own runs.csv is one.</summary>
internal static class RunTable
{
    private static readonly TableColumn Algorithm = new("algorithm") { Required = true, IsText = true };
    private static readonly TableColumn Problem = new("problem") { Required = true, IsText = true };
    private static readonly TableColumn Dimension = new("dimension") { Required = true };
    private static readonly TableColumn Run = new("run") { Required = true };
    private static readonly TableColumn Value = new("value");
    private static readonly TableColumn Error = new("error");
    private static readonly TableColumn Violation = new("violation");
    private static readonly TableColumn Feasible = new("feasible") { IsText = true };
    private static readonly TableColumn Evaluations = new("evaluations");
    private static readonly TableColumn Budget = new("budget");
    private static readonly TableColumn Seconds = new("seconds");

    private static readonly TableColumn[] Columns =
    [
        .. new[]
        {
            Algorithm,
            Problem,
            Dimension,
            Run,
            Value,
            Error,
            Violation,
            Feasible,
            Evaluations,
            Budget,
            Seconds,
        },
        .. "seed imported title".Split(' ').Select(unused => new TableColumn(unused) { IsText = true }),
    ];

    /// <exception cref="InputException">With all the faults of the file.</exception>
    public static List<ImportedRun> Read(string path, Action<string> warn)
    {
        var table = Table.Read(new FileInfo(path), Columns, ignored: null);
        if (!table.Headings.Any(heading => heading.Column == Value || heading.Column == Error))
        {
            throw new InputException(
                new SourceLocation(path, table.HeaderLine),
                "It needs a column 'value' or 'error'."
            );
        }

        var shift = table.Rows.Any(row => NumberIn(row, Run) == 0) ? 1 : 0;
        if (shift > 0)
        {
            warn($"{path} counts runs from 0, so each gets the next number.");
        }

        List<ImportedRun> runs = [.. table.Rows.Select(ReadRow)];
        table.Faults.ThrowIfAny();
        return runs;

        ImportedRun ReadRow(TableRow row)
        {
            foreach (var column in new[] { Algorithm, Problem }.Where(column => !Labels.IsValid(row.Text(column))))
            {
                table.AddFault(row.Line, $"'{column.Name}' is no label. {Labels.Rule}");
            }

            var violation = NumberIn(row, Violation) ?? 0;
            var isFeasible = row.Text(Feasible).ToUpperInvariant() is "" or "TRUE" or "YES" or "1";
            var fault =
                row.Text(Value) + row.Text(Error) == "" ? "The run has neither a value nor an error."
                : violation < 0 ? "'violation' cannot be below 0."
                : !isFeasible && violation == 0 ? "A run that is not feasible needs a 'violation' above 0 to be ranked."
                : null;
            if (fault is not null)
            {
                table.AddFault(row.Line, fault);
            }

            var cell = new CellKey(row.Text(Algorithm), row.Text(Problem), (int)Whole(Dimension, 1, 1_000_000));
            var run = (int)Whole(Run, 0, ExperimentFile.MaxRuns - shift) + shift;
            return new ImportedRun(new RunKey(cell, run), new SourceLocation(path, row.Line))
            {
                Value = NumberIn(row, Value),
                Error = NumberIn(row, Error),
                Violation = violation,
                Evaluations = Whole(Evaluations, 0, RunRequest.MaxBudget),
                Budget = Whole(Budget, 1, RunRequest.MaxBudget) is var budget and > 0 ? budget : null,
                Seconds = NumberIn(row, Seconds) ?? 0,
            };

            long Whole(TableColumn column, long least, long most)
            {
                var number = NumberIn(row, column);
                if (number is not { } given || (double.IsInteger(given) && given >= least && given <= most))
                {
                    return (long)(number ?? 0);
                }

                table.AddFault(
                    row.Line,
                    $"{Spelling.Quote(row.Text(column))} under '{column.Name}' is not a whole number from {least} "
                        + $"to {most}."
                );
                return 0;
            }
        }
    }

    private static double? NumberIn(TableRow row, TableColumn column) =>
        row.Numbers.TryGetValue(column, out var number) && !double.IsNaN(number) ? number : null;
}
