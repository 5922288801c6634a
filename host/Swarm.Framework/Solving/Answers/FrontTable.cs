using System.Globalization;
using Swarm.Framework;
using Swarm.Solving.Searching;

namespace Swarm.Solving.Answers;

/// <summary>The front of an answer with several objectives.</summary>
internal static class FrontTable
{
    /// <summary>The point nearest to the ideal one, when each objective runs from 0 to 1 over the front.</summary>
    public static FrontPoint Balanced(IReadOnlyList<FrontPoint> front, IReadOnlyList<Goal> goals)
    {
        var ends = goals
            .Select(
                (goal, m) =>
                    (Best: BestIn(front, m, goal.Maximize).Values[m], Worst: BestIn(front, m, !goal.Maximize).Values[m])
            )
            .ToList();
        return front.MinBy(point =>
            point
                .Values.Zip(
                    ends,
                    (value, end) => end.Worst == end.Best ? 0 : (value - end.Best) / (end.Worst - end.Best)
                )
                .Sum(share => share * share)
        )!;
    }

    public static FrontPoint BestIn(IReadOnlyList<FrontPoint> front, int objective, bool maximize) =>
        front.MinBy(point => maximize ? -point.Values[objective] : point.Values[objective])!;

    /// <summary>As CSV: a row for each point, with its objectives and then its variables.</summary>
    public static void Write(Answer answer, TextWriter writer)
    {
        var (goals, variables) = (answer.Problem.Objectives, answer.Problem.Variables);
        writer.WriteLine(
            string.Join(
                ',',
                goals.Select(goal => goal.Name).Concat(variables.Select(variable => variable.Name)).Select(AsText)
            )
        );
        foreach (var point in answer.Result.Front)
        {
            var values = variables.Zip(
                point.Point,
                (variable, x) => variable.Labels is { } labels ? AsText(labels[(int)x - 1]) : Number(x)
            );
            writer.WriteLine(string.Join(',', point.Values.Select(Number).Concat(values)));
        }
    }

    private static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    // An objective is often named by its formula, which a spreadsheet must not take for one of its own.
    private static string AsText(string text)
    {
        text = text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text;
        return text.AsSpan().ContainsAny(",\"\n\r")
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
