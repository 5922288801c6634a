using Swarm.Framework;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Solving.Answers;
using Swarm.Solving.Journals;

namespace Swarm.Solving.Searching;

/// <summary>Joins the results of a search's stages into one.</summary>
internal sealed class Stages(ProblemPlan problem)
{
    /// <summary>The evaluations from which the next stage starts: the front, or else the best point.</summary>
    public List<JournalEntry> StartsAfter(RunResult before)
    {
        if (before.Front.Count == 0)
        {
            return before.Point.Count > 0 && problem.Objectives.Count == 1
                ? [new([.. before.Point], before.Value, [.. before.Constraints])]
                : [];
        }

        // A population may have room for the first few only, so the extremes lead and the golden ratio spreads the
        // rest.
        var extremes = problem.Objectives.Select((goal, m) => FrontTable.BestIn(before.Front, m, goal.Maximize));
        var spread = before
            .Front.Index()
            .OrderBy(point => point.Index * 0.6180339887498949 % 1)
            .Select(point => point.Item);
        return
        [
            .. extremes
                .Union(spread)
                .Select(point => new JournalEntry(
                    [.. point.Point],
                    point.Values[0],
                    [.. point.Constraints, .. point.Values.Skip(1)]
                )),
        ];
    }

    public TracePoint Join(RunResult before, TracePoint now) =>
        (Beats(now.Value, now.Violation, before) ? now : new TracePoint(0, before.Value, before.Violation)) with
        {
            Evaluations = before.Evaluations + now.Evaluations,
        };

    // Under noise the later mean is the honest one, even if an earlier was luckier.
    public RunResult Join(RunResult before, RunResult next) =>
        (next.StandardError is not null || Beats(next.Value, next.Violation, before) ? next : before) with
        {
            Stop = next.Stop,
            FinishedBecause = next.FinishedBecause,
            Evaluations = before.Evaluations + next.Evaluations,
            FailedEvaluations = before.FailedEvaluations + next.FailedEvaluations,
            LastFailure = next.LastFailure ?? before.LastFailure,
            Seconds = before.Seconds + next.Seconds,
            Trace = [.. before.Trace, .. next.Trace.Select(point => Join(before, point))],
            Front = FrontOf([.. before.Front, .. next.Front]),
            Observations =
            [
                .. before.Observations,
                .. next.Observations.Select(note => note with { Evaluations = before.Evaluations + note.Evaluations }),
            ],
        };

    /// <summary>Evaluations that are not retraced, as if a first stage had made them.</summary>
    public RunResult Of(IEnumerable<JournalEntry> entries, long count)
    {
        var result = new RunResult
        {
            Stop = StopReason.Budget,
            Evaluations = count,
            Value = double.NaN,
            Violation = double.PositiveInfinity,
        };
        var (failed, feasible) = (0L, new List<FrontPoint>());
        foreach (var entry in entries)
        {
            var constraints = entry.Constraints.Take(problem.Inequalities + problem.Equalities).ToList();
            var violation = constraints
                .Select(
                    (value, k) =>
                        Math.Max(0, k < problem.Inequalities ? value : Math.Abs(value) - problem.EqualityTolerance)
                )
                .Sum();
            failed += entry.Succeeded ? 0 : 1;
            if (entry.Succeeded && violation == 0 && problem.Objectives.Count > 1)
            {
                feasible.Add(
                    new([entry.Value, .. entry.Constraints[constraints.Count..]], entry.Point)
                    {
                        Constraints = constraints,
                    }
                );
            }

            if (entry.Succeeded && Beats(entry.Value, violation, result))
            {
                result = result with
                {
                    Value = entry.Value,
                    Violation = violation,
                    Point = entry.Point,
                    Constraints = constraints,
                };
            }
        }

        return result with
        {
            FailedEvaluations = failed,
            Front = FrontOf([.. feasible]),
        };
    }

    private bool Beats(double value, double violation, RunResult before) =>
        violation < before.Violation
        || (violation == before.Violation && (problem.Maximize ? value > before.Value : value < before.Value));

    private FrontPoint[] FrontOf(FrontPoint[] points)
    {
        var minimised = Array.ConvertAll(points, point =>
            point.Values.Select((value, m) => problem.Objectives[m].Maximize ? -value : value).ToArray()
        );
        return [.. Pareto.Front(minimised).Select(k => points[k])];
    }
}
