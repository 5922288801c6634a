using System.Globalization;
using Swarm.Analysis.Files;
using Swarm.Analysis.Statistics;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Analysis.Exports;

/// <summary>
/// The competitions' result files: <c>Algorithm_function_D.txt</c>, with a row of errors for each checkpoint and a
/// column for each run.
/// </summary>
internal static class CecExport
{
    public static void Write(ExportJob job)
    {
        var (results, folder) = (job.Results, job.Folder);
        var algorithms = FileNames.Of(results.Cells.Select(cell => cell.Key.Algorithm));
        var paths = new FileNames();
        CsvFile.Write(
            Path.Combine(folder, "files.csv"),
            "file,algorithm,problem,dimension,budget,runs",
            index =>
            {
                foreach (var cell in results.Cells)
                {
                    var function = CecFunction.Of(cell);
                    var (suite, problem) = function is null
                        ? ("other", FileNames.Harmless(cell.Key.Problem))
                        : ($"cec{function.Year}", $"{function.Number}");
                    var path =
                        paths.Claim($"{suite}/{algorithms[cell.Key.Algorithm]}_{problem}_{cell.Key.Dimension}")
                        + ".txt";
                    if (
                        results.ReadRuns(cell.Key).Select(record => record.Result).OfType<RunResult>().ToList()
                        is [_, ..] runs
                    )
                    {
                        AtomicFile.WriteText(
                            Path.Combine(folder, path),
                            text => WriteMatrix(text, cell, function?.Year, runs)
                        );
                        index.Row(
                            path,
                            cell.Key.Algorithm,
                            cell.Key.Problem,
                            cell.Key.Dimension,
                            cell.Budget,
                            runs.Count
                        );
                    }
                }
            }
        );
    }

    private static void WriteMatrix(TextWriter text, CellInfo cell, int? year, List<RunResult> runs)
    {
        var checkpoints = CecFunction.Checkpoints(year, cell.Budget, cell.Key.Dimension);
        var floor = year == 2022 ? TraceRecorder.SolvedError : double.NegativeInfinity;
        var cursors = runs.ConvertAll(run => new TraceCursor(cell, run));
        foreach (var checkpoint in checkpoints)
        {
            WriteRow(cursors.Select(cursor => Math.Max(floor, cursor.MeasureAt(Math.Max(1, checkpoint)))));
        }

        if (year == 2022)
        {
            // FEterm: when the run solved the function, or else the budget.
            WriteRow(runs.Select(run => Math.Min(Sample.FirstSolved(cell, run), cell.Budget)));
        }

        void WriteRow(IEnumerable<double> row) =>
            text.WriteLine(string.Join(' ', row.Select(number => number.ToString(CultureInfo.InvariantCulture))));
    }
}
