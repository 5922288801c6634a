using System.Globalization;
using System.Text.Json;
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
internal static class IohExport
{
    /// <summary>
    /// IOHanalyzer picks its reader by this: the two-column .dat files are those of IOHexperimenter 0.3.3 and later.
    /// </summary>
    private const string FormatVersion = "0.3.3";

    public static void Write(ExperimentResults results, string folder)
    {
        var folders = FileNames.Of(results.Cells.Select(cell => cell.Key.Algorithm));
        var ids = FunctionIds([.. results.Cells.DistinctBy(cell => cell.Key.Problem)]);

        // IOHanalyzer wants one direction for all data. Errors fall, so values that rise among them are negated.
        var maximization = results.Cells.All(cell => cell is { Maximize: true, BestKnown: null });
        foreach (var cells in results.Cells.GroupBy(cell => (cell.Key.Algorithm, cell.Key.Problem)))
        {
            var (algorithm, problem) = cells.Key;
            var (home, id) = (Path.Combine(folder, folders[algorithm]), ids[problem]);
            var stem = $"f{id}_{FileNames.Harmless(problem)}";
            JsonNode?[] scenarios =
            [
                .. cells
                    .Select(cell =>
                        Scenario(
                            results,
                            cell,
                            home,
                            $"data_{stem}/IOHprofiler_f{id}_DIM{cell.Key.Dimension}.dat",
                            maximization
                        )
                    )
                    .OfType<JsonNode>(),
            ];
            if (scenarios.Length == 0)
            {
                continue;
            }

            var index = new JsonObject
            {
                ["version"] = FormatVersion,
                ["suite"] = "swarm",
                ["function_id"] = id,
                ["function_name"] = problem,
                ["maximization"] = maximization,
                ["algorithm"] = new JsonObject { ["name"] = algorithm, ["info"] = $"Swarm {results.SwarmVersion}" },
                ["attributes"] = new JsonArray("evaluations", "raw_y"),
                ["scenarios"] = new JsonArray(scenarios),
            };
            AtomicFile.Write(
                Path.Combine(home, $"IOHprofiler_{stem}.json"),
                stream =>
                {
                    using var json = new Utf8JsonWriter(
                        stream,
                        new JsonWriterOptions { Encoder = Json.Compact.Encoder }
                    );
                    index.WriteTo(json);
                }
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

    /// <summary>
    /// Writes a cell's traces, and returns its entry in the index; null if it has no feasible run. The format has no
    /// place for the others.
    /// </summary>
    private static JsonObject? Scenario(
        ExperimentResults results,
        CellInfo cell,
        string home,
        string path,
        bool maximization
    )
    {
        var runs = results
            .ReadRuns(cell.Key)
            .Select(record => record.Result)
            .OfType<RunResult>()
            .Where(run => run.Feasible && double.IsFinite(run.Value))
            .ToList();
        if (runs.Count == 0)
        {
            return null;
        }

        var entries = new JsonArray();
        AtomicFile.WriteText(
            Path.Combine(home, path),
            text =>
            {
                foreach (var run in runs)
                {
                    var trace = run.Trace.Where(point => point.Violation == 0).ToList();
                    var foundAt = trace.Count > 0 ? trace[^1].Evaluations : run.Evaluations;
                    text.WriteLine("evaluations raw_y");
                    foreach (
                        var point in trace
                            .Append(new TracePoint(run.Evaluations, run.Value, 0))
                            .DistinctBy(point => point.Evaluations)
                    )
                    {
                        text.WriteLine(
                            string.Create(CultureInfo.InvariantCulture, $"{point.Evaluations} {RawY(point.Value)}")
                        );
                    }

                    var best = new JsonObject
                    {
                        ["evals"] = foundAt,
                        ["y"] = RawY(run.Value),
                        ["x"] = new JsonArray([.. run.Point.Select(x => (JsonNode)x)]),
                    };
                    entries.Add(
                        (JsonNode)
                            new JsonObject
                            {
                                ["instance"] = 1,
                                ["evals"] = run.Evaluations,
                                ["best"] = best,
                            }
                    );
                }
            }
        );
        return new JsonObject
        {
            ["dimension"] = cell.Key.Dimension,
            ["path"] = path,
            ["runs"] = entries,
        };

        double RawY(double value) => cell.ErrorOf(value) ?? (cell.Maximize && !maximization ? -value : value);
    }
}
