using System.Diagnostics;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Hosting;

namespace Swarm.Studies.Reproduction.Outputs;

/// <summary>
/// The CEC competitions' measure of an algorithm's own cost, taken on this machine and on one thread.
/// </summary>
internal static class TimingTable
{
    private const int MostRuns = 5;
    private const int BatchSize = 100;

    public static ReportTable Of(SwarmHost host, PaperOutput output, ExperimentPlan plan, int runs)
    {
        runs = Math.Min(runs, MostRuns);
        var t0 = Enumerable.Range(0, 3).Min(_ => ReferenceLoop());
        var t1 = plan
            .Cells.DistinctBy(cell => (cell.Problem, cell.Budget))
            .ToDictionary(cell => (cell.Problem, cell.Budget), cell => Evaluations(host, cell));
        return new(output.Title, ["algorithm", "T0", "T1", "T2", "(T2 - T1)/T0"], [.. plan.Cells.Select(Row)])
        {
            Note =
                "In seconds, on the machine that wrote this report. T0 is the competition's loop of arithmetic, T1 the "
                + $"evaluations alone, in batches of {BatchSize}, and T2 the mean of "
                + $"{Wording.Count(runs, "whole run")}.",
        };

        IReadOnlyList<ReportCell> Row(PlannedCell cell)
        {
            // A short run first, so that the time of compiling does not count.
            var requests = (plan with { Cells = [cell with { Runs = runs }] })
                .Runs()
                .Select(run => run.Request)
                .ToList();
            host.Run(requests[0] with { Budget = Math.Max(1, cell.Budget / 4) });
            var (alone, t2) = (t1[(cell.Problem, cell.Budget)], requests.Average(run => host.Run(run).Seconds));
            return
            [
                $"{cell.Key.Algorithm} D={cell.Key.Dimension}",
                .. ((double[])[t0, alone, t2, (t2 - alone) / t0]).Select(any => new ReportCell(
                    Wording.Number(any, "G3")
                )),
            ];
        }
    }

    private static double ReferenceLoop()
    {
        var (started, sum) = (Stopwatch.GetTimestamp(), 0.0);
        for (var i = 1; i <= 1_000_000; i++)
        {
            var x = 0.55 + i;
            x = (x + x) / 2;
            x = Math.Exp(Math.Log(Math.Sqrt(x * x)));
            sum += x / (x + 2);
        }

        GC.KeepAlive(sum);
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }

    private static double Evaluations(SwarmHost host, PlannedCell cell)
    {
        var (problem, scope) = host.Instantiate(cell.Problem);
        using (scope)
        {
            var (batch, random) = (new ProblemBatch(problem), new RandomSource(1));
            batch.Reset(BatchSize);
            for (var point = 0; point < BatchSize; point++)
            {
                foreach (var (j, variable) in problem.Variables.Index())
                {
                    var value = double.Lerp(variable.Lower, variable.Upper, random.Uniform());
                    batch.Points[point].Values[j] = variable.IsInteger ? Math.Round(value) : value;
                }
            }

            Time(cell.Budget / 4);
            return Time(cell.Budget);

            double Time(long evaluations)
            {
                var started = Stopwatch.GetTimestamp();
                for (var made = 0L; made < evaluations; made += BatchSize)
                {
                    problem.Evaluate(batch);
                }

                return Stopwatch.GetElapsedTime(started).TotalSeconds;
            }
        }
    }
}
