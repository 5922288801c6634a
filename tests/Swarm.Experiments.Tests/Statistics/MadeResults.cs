using System.Text.Json;
using Swarm.Framework;
using Swarm.Results;

namespace Swarm.Experiments.Tests.Statistics;

/// <summary>Results written out by a test, with no run behind them.</summary>
internal sealed class MadeResults
{
    public const long Budget = 1000;

    private readonly List<(CellInfo Cell, List<RunRecord> Runs)> _cells = [];

    public static CellInfo Cell(string algorithm, string problem, int dimension = 10) =>
        new(
            new CellKey(algorithm, problem, dimension),
            Budget,
            null,
            BestKnown: 0,
            Maximize: false,
            "\"pso\"",
            JsonSerializer.Serialize(new { use = problem })
        );

    /// <summary>A run that starts 100 above its value and reaches it at the given evaluation.</summary>
    public static RunResult Run(double value, double violation = 0, long foundAt = 500) =>
        new()
        {
            Stop = StopReason.Budget,
            Evaluations = Budget,
            Value = value,
            Violation = double.IsNaN(value) ? double.PositiveInfinity : violation,
            Point = [1.5, -2],
            Trace = double.IsNaN(value) ? [] : [new(1, value + 100, violation), new(foundAt, value, violation)],
            Steps = [new("start", 100, 1), new("vary", 900, 3)],
            Seconds = 0.25,
        };

    /// <summary>A problem of two objectives, on whose true front they add up to 10.</summary>
    public static CellInfo FrontCell(string algorithm, string problem) =>
        Cell(algorithm, problem, 2) with
        {
            BestKnown = null,
            Objectives = [new("mass", false), new("cost", false)],
            VariableNames = ["radius", "height"],
            TrueFront =
            [
                [0, 10],
                [5, 5],
                [10, 0],
            ],
        };

    /// <summary>A run that ends with these points, and had the first of them after 100 evaluations.</summary>
    public static RunResult FrontRun(params double[][] points) =>
        Run(points[0][0]) with
        {
            Front = [.. points.Select((values, k) => new FrontPoint(values, [-k, 0.5]))],
            Observations = [new(RunResult.FrontSeries, 100, points[0])],
        };

    public MadeResults Add(string algorithm, string problem, params double[] values) =>
        Add(Cell(algorithm, problem), values);

    public MadeResults Add(CellInfo cell, params double[] values) =>
        AddRuns(cell, [.. values.Select(value => Run(value))]);

    /// <summary>A null is a run that threw.</summary>
    public MadeResults AddRuns(CellInfo cell, params RunResult?[] runs)
    {
        _cells.Add(
            (
                cell,
                [
                    .. runs.Select(
                        (run, k) =>
                            new RunRecord(
                                new RunKey(cell.Key, k + 1),
                                ulong.MaxValue - (ulong)k,
                                run,
                                run is null ? "It <b>broke</b>." : null
                            )
                    ),
                ]
            )
        );
        return this;
    }

    /// <summary>Every algorithm on f1, f2 and so on, each about ten times worse than the one before.</summary>
    public MadeResults AddGrid(IEnumerable<string> algorithms, int problems, int runs)
    {
        foreach (var (place, algorithm) in algorithms.Index())
        {
            for (var problem = 1; problem <= problems; problem++)
            {
                Add(
                    algorithm,
                    $"f{problem}",
                    [.. Enumerable.Range(0, runs).Select(run => (problem + (run / 8.0)) * Math.Pow(10, place - 1))]
                );
            }
        }

        return this;
    }

    /// <summary>As many runs are planned as the fullest cell has.</summary>
    public ExperimentResults Results =>
        new()
        {
            Name = "made",
            Seed = 1,
            Runs = Math.Max(1, _cells.Max(cell => cell.Runs.Count)),
            Source = """{"name":"made","algorithms":["pso"],"problems":["classic/sphere"]}""",
            SwarmVersion = "0.1.0",
            Plugins = [new("Swarm.Operators", "0.1.0", "c0ffee")],
            Cells = [.. _cells.Select(cell => cell.Cell)],
            ReadRuns = key => _cells.Find(cell => cell.Cell.Key == key).Runs,
        };
}
