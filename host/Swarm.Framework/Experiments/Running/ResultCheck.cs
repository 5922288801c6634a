using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Experiments.Running;

/// <summary>
/// Looks for reasons to doubt the best run on each problem, as a single search does with its answer. They go into the
/// store, since a report can build no problem.
/// </summary>
internal static class ResultCheck
{
    public static void Run(SwarmHost host, ExperimentPlan plan, StoreWriter writer)
    {
        using var store = ResultStore.Open(writer.Folder);
        foreach (var cells in plan.Cells.GroupBy(cell => (cell.Key.Problem, cell.Key.Dimension)))
        {
            var (cell, best) = cells
                .Select(one => (Cell: one, Row: store.BestOf(one.Key)))
                .Where(one => one.Row is not null)
                .OrderBy(one => (one.Row!.Violation, one.Cell.Problem.Maximize ? -one.Row.Value : one.Row.Value))
                .FirstOrDefault();
            if (
                best?.ToResult() is { Point.Count: > 0 } result
                && Doubts(host, new(cell, best.Run, 0), result) is [_, ..] doubts
            )
            {
                writer.AddDoubts(cell.Key, doubts);
            }
        }
    }

    private static List<string> Doubts(SwarmHost host, PlannedRun run, RunResult result)
    {
        try
        {
            var plan = run.Problem;
            var known = new KnownBest(
                plan.BestKnown,
                plan.Maximize,
                plan.Equalities > 0 ? plan.EqualityTolerance : null
            );
            var (problem, scope) = host.Instantiate(plan);
            using (scope)
            {
                List<string> doubts = [.. problem.Doubts([.. result.Point], [.. result.Constraints])];
                return result.Feasible && !problem.IsNoisy && known.Doubt(result.Value) is { } beaten
                    ? [beaten, .. doubts]
                    : doubts;
            }
        }
        catch (Exception error)
        {
            // A plugin's defect must not cost the report of finished runs.
            return [$"The best result could not be checked. {error.Message}"];
        }
    }
}
