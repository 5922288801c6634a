using CsCheck;
using Swarm.Framework;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Experiments.Tests.Store;

public sealed class StoreFormatTests : IDisposable
{
    private readonly Lab _lab = new();

    public void Dispose() => _lab.Dispose();

    [Fact]
    public void Every_bit_of_a_result_returns()
    {
        double[] awkward =
        [
            -0.0,
            0,
            1,
            1e300,
            double.Epsilon,
            double.NaN,
            double.PositiveInfinity,
            double.NegativeInfinity,
        ];
        var number = Gen.Select(
            Gen.Double,
            Gen.Int[0, 2 * awkward.Length],
            (any, pick) => pick < awkward.Length ? awkward[pick] : any
        );
        var results = Gen.Select(
            number,
            number,
            number.Array[0, 4],
            Gen.Long,
            Gen.Enum<StopReason>(),
            (value, violation, point, count, stop) =>
                new RunResult
                {
                    Stop = stop,
                    Evaluations = count,
                    Value = value,
                    Violation = violation,
                    Point = point,
                    Constraints = [.. point.Skip(1)],
                    FailedEvaluations = count / 2,
                    LastFailure = count > 0 ? "It's \"broken\"." : null,
                    Trace = [.. point.Select(x => new TracePoint(count, x, violation))],
                    Steps = [new StepTally("Lévy \"<flight>\"", count, 1)],
                    Seconds = 0.1,
                }
        );
        var plan = _lab.Plan("runs=300");
        var cell = plan.Cells[0].Key;
        var random = new PCG(1, 1);
        List<RunRecord> records =
        [
            .. Enumerable
                .Range(1, 300)
                .Select(run => new RunRecord(
                    new RunKey(cell, run),
                    ulong.MaxValue - (ulong)run,
                    results.Generate(random, null, out _)
                )),
        ];
        using (var writer = StoreWriter.Open(_lab.Out))
        {
            writer.Adopt(plan.ToStored(), acceptRebuiltPlugins: false);
            writer.Add(records);
        }

        using var store = ResultStore.Open(_lab.Out);
        Assert.Equal(records.Select(Text), store.Results.ReadRuns(cell).Select(Text));
        Assert.Equal(plan.Cells.Select(planned => planned.Info), store.Results.Cells);
    }

    [Fact]
    public void A_store_of_format_1_opens_whole()
    {
        StoreFile.Sql(
            _lab.Out,
            File.ReadAllText(Repository.PathOf("tests/Swarm.Experiments.Tests/Store/Fixtures/format-1.sql"))
        );

        using (var store = ResultStore.Open(_lab.Out))
        {
            var results = store.Results;
            Assert.Equal(
                ("format-1", "A store as the first release wrote it.", 7, 2, "0.1.0"),
                (results.Name, results.Description, results.Seed, results.Runs, results.SwarmVersion)
            );
            Assert.Equal(
                ["Swarm.Algorithms", "Swarm.Operators", "Swarm.Problems.Engineering"],
                results.Plugins.Select(plugin => plugin.Name)
            );
            Assert.Equal(
                [("pso", 2), ("idle", 1)],
                results.Cells.Select(cell => (cell.Key.Algorithm, results.PlannedRuns(cell)))
            );
            Assert.Equal(4, store.Plan.Cells.Sum(cell => store.RowsOf(cell).Count()));
            Assert.Contains("evaluat", Assert.Single(results.ReadRuns(results.Cells[1].Key)).Failure);

            // The problem is the spring's weight, (N + 2)·D·d², so the stored point must give the stored value.
            var runs = results.ReadRuns(results.Cells[0].Key);
            Assert.Equal([1, 2], runs.Select(record => record.Key.Run));
            Assert.All(
                runs,
                record =>
                {
                    var (result, x) = (record.Result, record.Result.Point);
                    Assert.Equal(Seeds.OfRun(7, "design/spring", 3, record.Key.Run), record.Seed);
                    Assert.Equal((x[2] + 2) * x[1] * x[0] * x[0], result.Value, 1e-15);
                    Assert.Equal(result.Constraints.Sum(g => Math.Max(g, 0)), result.Violation, 1e-15);
                    Assert.Equal(
                        (result.Value, result.Violation),
                        (result.Trace[^1].Value, result.Trace[^1].Violation)
                    );
                    Assert.Equal(
                        (StopReason.Budget, 100, 100),
                        (result.Stop, result.Evaluations, result.Steps.Sum(step => step.Evaluations))
                    );
                }
            );
        }

        Assert.Equal(12, _lab.Run().Ended);
        Assert.Equal(16, StoreFile.Bits(_lab.Out).Count);
    }

    private static string Text(RunRecord record) =>
        $"{record with { Result = record.Result with { Point = [], Constraints = [], Trace = [], Steps = [] } }} "
        + string.Join(
            ' ',
            [
                .. record.Result.Point,
                "|",
                .. record.Result.Constraints,
                .. record.Result.Trace,
                .. (IEnumerable<object>)record.Result.Steps,
            ]
        );
}
