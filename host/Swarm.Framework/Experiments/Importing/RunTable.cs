using Swarm.Experiments.Planning;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Tables;
using Swarm.Text;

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
    private static readonly TableColumn Maximize = new("maximize", "maximise") { IsText = true };

    private static readonly TableColumn[] Used =
    [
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
        Maximize,
    ];

    private static readonly TableColumn[] Columns =
    [
        .. Used,
        .. "seed imported title".Split(' ').Select(unused => new TableColumn(unused) { IsText = true }),
    ];

    /// <exception cref="InputException">With all the faults of the file.</exception>
    public static List<ImportedRun> Read(string path, Action<string> warn)
    {
        var table = Table.Read(new FileInfo(path), Columns, OtherColumns.In(path, Used, Columns, warn));
        if (!table.Headings.Any(heading => heading.Column == Value || heading.Column == Error))
        {
            throw new InputException(
                new SourceLocation(path, table.HeaderLine),
                "It needs a column 'value' or 'error'."
            );
        }

        var fromZero = table.Rows.Where(row => NumberIn(row, Run) == 0).Select(row => row.Text(Algorithm)).ToHashSet();
        if (fromZero.Count > 0)
        {
            warn($"{path} counts runs from 0 for {Words.List(fromZero)}, so each of those gets the next number.");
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
            var isFeasible = row.Text(Feasible) == "" || TruthIn(row, Feasible) == true;
            var fault =
                row.Text(Value) + row.Text(Error) == "" ? "The run has neither a value nor an error."
                : violation < 0 ? "'violation' cannot be below 0."
                : !isFeasible && violation == 0 ? "A run that is not feasible needs a 'violation' above 0 to be ranked."
                : row.Text(Maximize) != "" && TruthIn(row, Maximize) is null ? "'maximize' must be true or false."
                : null;
            if (fault is not null)
            {
                table.AddFault(row.Line, fault);
            }

            var cell = new CellKey(row.Text(Algorithm), row.Text(Problem), (int)Whole(Dimension, 1, 1_000_000));
            var shift = fromZero.Contains(cell.Algorithm) ? 1 : 0;
            var run = (int)Whole(Run, 0, ExperimentFile.MaxRuns - shift) + shift;
            return new ImportedRun(new RunKey(cell, run), new SourceLocation(path, row.Line))
            {
                Value = NumberIn(row, Value),
                Error = NumberIn(row, Error),
                Maximize = TruthIn(row, Maximize),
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

    private static bool? TruthIn(TableRow row, TableColumn column) =>
        row.Text(column).ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "1" => true,
            "FALSE" or "NO" or "0" => false,
            _ => null,
        };

    private static double? NumberIn(TableRow row, TableColumn column) =>
        row.Numbers.TryGetValue(column, out var number) && !double.IsNaN(number) ? number : null;
}
