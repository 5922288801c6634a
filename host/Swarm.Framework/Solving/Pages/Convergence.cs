using Swarm.Analysis.Findings;
using Swarm.Results;

namespace Swarm.Solving.Pages;

/// <summary>How the best point improved: its violation until it was feasible, and its value from then on.</summary>
internal static class Convergence
{
    public static IEnumerable<LineChart> Charts(RunResult result)
    {
        var trace = result
            .Trace.Where(point => double.IsFinite(point.Violation))
            .ToLookup(point => point.Violation == 0);
        if (trace[true].Any())
        {
            yield return Stairs(
                "Best value",
                "value",
                [.. trace[true].Select(point => (point.Evaluations, point.Value))],
                result.Evaluations
            ) with
            {
                Note =
                    result.IsNoisy ? "These are single draws, and so may be better than the answer's mean."
                    : trace[false].Any()
                        ? $"The line begins with the first feasible point, at evaluation "
                            + $"{trace[true].First().Evaluations}."
                    : null,
            };
        }
        else if (trace[false].Any())
        {
            yield return Stairs(
                "Least violation",
                "violation",
                [.. trace[false].Select(point => (point.Evaluations, point.Violation))],
                result.Evaluations
            );
        }
    }

    /// <summary>A best holds until the next, so a sloping line would show values that the search never had.</summary>
    public static LineChart Stairs(string title, string measure, List<(long From, double Level)> steps, long end)
    {
        var ends = steps.Skip(1).Select(step => step.From).Append(end);
        var curve = new Curve(
            measure,
            [.. steps.Zip(ends).SelectMany(IEnumerable<double> (step) => [step.First.From, step.Second])],
            [.. steps.SelectMany(IEnumerable<double> (step) => [step.Level, step.Level])]
        );
        var least = curve.Y.Where(level => level != 0).DefaultIfEmpty().Min();
        return new LineChart(title, [curve])
        {
            XTitle = "evaluations",
            YTitle = measure,
            LogX = end >= 100,
            LogY = least > 0 && curve.Y.Max() > 100 * least,
        };
    }
}
