using System.Globalization;
using System.Text.Json.Nodes;
using Swarm.Analysis.Files;
using Swarm.Analysis.Statistics;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Analysis.Exports;

/// <summary>
/// What IOHanalyzer reads (its R/readFiles.R): a folder for each algorithm, with a JSON index for each problem and a
/// .dat file of traces for each dimension.
/// </summary>
internal sealed class IohExport
{
    /// <summary>
    /// IOHanalyzer picks its reader by this: the two-column .dat files are those of IOHexperimenter 0.3.3 and later.
    /// </summary>
    private const string FormatVersion = "0.3.3";

    private readonly ExportJob _job;
    private readonly bool _maximization;
    private readonly Dictionary<(string, int), double> _ceilings = [];

    private IohExport(ExportJob job)
    {
        _job = job;

        // IOHanalyzer wants one direction for all data. Errors fall, so values that rise among them are negated.
        _maximization = job.Results.Cells.All(cell => cell is { Maximize: true, BestKnown: null });
    }

    public static void Write(ExportJob job)
    {
        var export = new IohExport(job);
        var cells = job.Results.Cells;
        var folders = FileNames.Of(cells.Select(cell => cell.Key.Algorithm));
        var ids = FunctionIds([.. cells.DistinctBy(cell => cell.Key.Problem)]);
        foreach (var alike in cells.GroupBy(cell => (cell.Key.Algorithm, cell.Key.Problem)))
        {
            export.WriteFunction(
                [.. alike],
                ids[alike.Key.Problem],
                Path.Combine(job.Folder, folders[alike.Key.Algorithm])
            );
        }

        job.WarnOfRunsWithoutTrace(_ => true);
        if (job.Comparison.Samples.Sum(sample => sample.Count - sample.Measures.Count) is var infeasible and > 0)
        {
            job.Warnings.Add(
                $"IOHanalyzer's format has no place for the {Wording.Count(infeasible, "run")} without a feasible "
                    + "point, so its plots will flatter their algorithms."
            );
        }

        if (export._ceilings.Count > 0)
        {
            job.Warnings.Add(
                "IOHanalyzer's format needs a value at the first evaluation. Until a run is feasible, it has the "
                    + "worst feasible value in any trace of its problem."
            );
        }
    }

    /// <summary>
    /// CEC functions keep their numbers if those tell all problems apart; otherwise the problems count from 1.
    /// </summary>
    private static Dictionary<string, int> FunctionIds(List<CellInfo> problems)
    {
        var numbers = problems.Select(cell => CecFunction.Of(cell)?.Number).OfType<int>().Distinct().ToList();
        return problems
            .Index()
            .ToDictionary(
                problem => problem.Item.Key.Problem,
                problem => numbers.Count == problems.Count ? numbers[problem.Index] : problem.Index + 1
            );
    }

    /// <summary>One algorithm on one problem, at all its dimensions.</summary>
    private void WriteFunction(List<CellInfo> cells, int id, string home)
    {
        var (algorithm, problem, _) = cells[0].Key;
        var stem = $"f{id}_{FileNames.Harmless(problem)}";
        var scenarios = new JsonArray();
        foreach (var cell in cells)
        {
            var path = $"data_{stem}/IOHprofiler_f{id}_DIM{cell.Key.Dimension}.dat";
            if (FeasibleRuns(cell) is [_, ..] runs)
            {
                AtomicFile.WriteText(
                    Path.Combine(home, path),
                    text => runs.ForEach(run => WriteTrace(text, cell, run))
                );
                var entries = new JsonArray([.. runs.Select(run => Entry(cell, run))]);
                scenarios.Add(
                    (JsonNode)
                        new JsonObject
                        {
                            ["dimension"] = cell.Key.Dimension,
                            ["path"] = path,
                            ["runs"] = entries,
                        }
                );
            }
        }

        var index = new JsonObject
        {
            ["version"] = FormatVersion,
            ["suite"] = "swarm",
            ["function_id"] = id,
            ["function_name"] = problem,
            ["maximization"] = _maximization,
            ["algorithm"] = new JsonObject { ["name"] = algorithm, ["info"] = $"Swarm {_job.Results.SwarmVersion}" },
            ["attributes"] = new JsonArray("evaluations", "raw_y"),
            ["scenarios"] = scenarios,
        };
        if (scenarios.Count > 0)
        {
            AtomicFile.WriteText(
                Path.Combine(home, $"IOHprofiler_{stem}.json"),
                text => text.Write(index.ToJsonString(Json.Compact))
            );
        }
    }

    private void WriteTrace(TextWriter text, CellInfo cell, RunResult run)
    {
        var trace = FeasibleTrace(run).ToList();
        text.WriteLine("evaluations raw_y");

        // iohinspector (data.py, Scenario.load) tells runs apart by their rows at evaluation 1.
        if (trace[0].Evaluations > 1)
        {
            WriteRow(1, Ceiling(cell));
        }

        trace.ForEach(point => WriteRow(point.Evaluations, RawY(cell.For(run), point.Value)));

        void WriteRow(long evaluations, double y) =>
            text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{evaluations} {y}"));
    }

    private JsonObject Entry(CellInfo cell, RunResult run)
    {
        var best = new JsonObject
        {
            ["evals"] = run.Trace is [.., { Violation: 0 } last] ? last.Evaluations : run.Evaluations,
            ["y"] = RawY(cell.For(run), run.Value),
            ["x"] = new JsonArray([.. run.Point.Select(x => (JsonNode)x)]),
        };
        return new JsonObject
        {
            ["instance"] = 1,
            ["evals"] = run.Evaluations,
            ["best"] = best,
        };
    }

    /// <summary>
    /// Stands for "nothing feasible yet". It is the same for all algorithms, and reaches no target but the very
    /// easiest. Infinity would be truer, but the readers take the range of their targets from the data.
    /// </summary>
    private double Ceiling(CellInfo cell)
    {
        var problem = (cell.Key.Problem, cell.Key.Dimension);
        if (!_ceilings.TryGetValue(problem, out var ceiling))
        {
            var rivals = _job.Results.Cells.Where(other => (other.Key.Problem, other.Key.Dimension) == problem);
            var values = rivals
                .SelectMany(FeasibleRuns)
                .Select(run => RawY(cell.For(run), FeasibleTrace(run).First().Value));
            _ceilings[problem] = ceiling = _maximization ? values.Min() : values.Max();
        }

        return ceiling;
    }

    /// <summary>Those with a trace. The format has no place for the others.</summary>
    private List<RunResult> FeasibleRuns(CellInfo cell)
    {
        var runs = _job.Results.ReadRuns(cell.Key).Select(record => record.Result).OfType<RunResult>();
        return [.. runs.Where(run => run is { Feasible: true, Trace.Count: > 0 } && double.IsFinite(run.Value))];
    }

    private static IEnumerable<TracePoint> FeasibleTrace(RunResult run) =>
        run
            .Trace.Where(point => point.Violation == 0)
            .Append(new(run.Evaluations, run.Value, 0))
            .DistinctBy(point => point.Evaluations);

    private double RawY(CellInfo cell, double value) =>
        cell.ErrorOf(value) ?? (cell.Maximize && !_maximization ? -value : value);
}
