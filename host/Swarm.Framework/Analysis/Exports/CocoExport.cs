using System.Globalization;
using Swarm.Analysis.Files;
using Swarm.Analysis.Statistics;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Analysis.Exports;

/// <summary>
/// What cocopp reads, in COCO's format "bbob-new2": a folder for each algorithm, with an .info index for each function,
/// and for each dimension the traces by target (.dat) and by evaluations (.tdat).
/// </summary>
internal static class CocoExport
{
    private const string Prefix = "bbob/f";

    /// <summary>cocopp has axes and reference data for these alone.</summary>
    private static readonly int[] Dimensions = [2, 3, 5, 10, 20, 40];

    public static void Write(ExportJob job)
    {
        var cells = job.Results.Cells.Where(cell => FunctionOf(cell) > 0).ToList();
        if (cells.Count == 0)
        {
            throw new InputException(
                "COCO's format holds only the problems bbob/f1 to bbob/f24, and these results have none."
            );
        }

        var folders = FileNames.Of(cells.Select(cell => cell.Key.Algorithm));
        foreach (var alike in cells.GroupBy(cell => (cell.Key.Algorithm, Function: FunctionOf(cell))))
        {
            WriteFunction(job, folders[alike.Key.Algorithm], alike.Key.Function, alike);
        }

        job.WarnOfRunsWithoutTrace(cell => FunctionOf(cell) > 0);
        if (job.Results.Cells.Except(cells).Select(cell => cell.Title).Distinct().ToList() is [_, ..] others)
        {
            job.Warnings.Add(
                $"COCO's format holds only BBOB functions, so the export leaves out {Wording.List(others)}."
            );
        }

        if (cells.Exists(cell => !Dimensions.Contains(cell.Key.Dimension)))
        {
            job.Warnings.Add("cocopp plots only the dimensions 2, 3, 5, 10, 20 and 40.");
        }
    }

    /// <summary>0 for any other problem.</summary>
    private static int FunctionOf(CellInfo cell) =>
        ProblemTitle.IdOf(cell.ProblemDefinition) is var id
        && id.StartsWith(Prefix, StringComparison.Ordinal)
        && int.TryParse(id.AsSpan(Prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : 0;

    /// <summary>The algorithm goes by its folder's name, since the index cannot quote a label.</summary>
    private static void WriteFunction(ExportJob job, string algorithm, int function, IEnumerable<CellInfo> cells)
    {
        var (home, index) = (Path.Combine(job.Folder, algorithm), new List<string>());
        foreach (var ofDimension in cells.GroupBy(cell => cell.Key.Dimension).OrderBy(group => group.Key))
        {
            var trials = ofDimension.SelectMany(cell => Trials(job.Results, cell)).ToList();
            if (trials.Count == 0)
            {
                continue;
            }

            var stem = $"data_f{function}/bbobexp_f{function}_DIM{ofDimension.Key}";
            foreach (var ending in new[] { ".dat", ".tdat" })
            {
                AtomicFile.WriteText(
                    Path.Combine(home, stem + ending),
                    text => trials.ForEach(trial => trial.WriteTo(text))
                );
            }

            index.Add(
                $"suite = 'bbob', funcId = {function}, DIM = {ofDimension.Key}, Precision = 1.000e-08, algId = "
                    + $"'{algorithm}', coco_version = '2.8.2', logger = 'bbob', data_format = 'bbob-new2', "
                    + "settings = ''"
            );
            index.Add($"% Swarm {job.Results.SwarmVersion}");
            index.Add($"{stem}.dat, {string.Join(", ", trials.Select(trial => trial.Entry))}");
        }

        if (index.Count > 0)
        {
            AtomicFile.WriteText(
                Path.Combine(home, $"bbobexp_f{function}.info"),
                text => index.ForEach(text.WriteLine)
            );
        }
    }

    private static IEnumerable<Trial> Trials(ExperimentResults results, CellInfo cell)
    {
        var instance = ProblemTitle
            .Options(cell.ProblemDefinition)
            .FirstOrDefault(option => option.Key == "instance")
            .Value;
        foreach (var record in results.ReadRuns(cell.Key))
        {
            // An imported run may have no trace, and so no running times.
            if (record.Result is { Trace.Count: > 0 } run && cell.For(run).BestKnown is { } optimum)
            {
                yield return new(instance?.ToString() ?? $"{record.Key.Run}", optimum, run);
            }
        }
    }

    private sealed record Trial(string Instance, double Optimum, RunResult Run)
    {
        public string Entry =>
            string.Create(CultureInfo.InvariantCulture, $"{Instance}:{Run.Evaluations}|{ErrorOf(Run.Value):0.0e+00}");

        /// <summary>
        /// Every stored best, which serves both files, and the last evaluation. No point is stored for them.
        /// </summary>
        public void WriteTo(TextWriter text)
        {
            var optimum = Optimum.ToString("0.000000000000e+00", CultureInfo.InvariantCulture);
            text.WriteLine(
                $"% f evaluations | g evaluations | best noise-free fitness - Fopt ({optimum}) + sum g_i+ | "
                    + "measured fitness | best measured fitness or single-digit g-values | x1 | x2..."
            );
            foreach (
                var (evaluations, value, _) in Run
                    .Trace.Append(new(Run.Evaluations, Run.Value, 0))
                    .DistinctBy(point => point.Evaluations)
            )
            {
                text.WriteLine($"{evaluations} 0 {Signed(ErrorOf(value))} {Signed(value)} {Signed(value)}");
            }
        }

        private static string Signed(double number) =>
            number.ToString("+0.000000000e+00;-0.000000000e+00", CultureInfo.InvariantCulture);

        private double ErrorOf(double value) => Math.Max(0, value - Optimum);
    }
}
