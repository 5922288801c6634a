using System.Globalization;
using Swarm.Analysis.Statistics;
using Swarm.Framework;
using Swarm.Results;
using Swarm.Solving.Fitting;
using Swarm.Solving.Journals;
using Swarm.Solving.Searching;

namespace Swarm.Solving.Answers;

/// <summary>
/// An answer for people to read. Variables stand in full, since a rounded point may violate an active constraint.
/// </summary>
internal static class AnswerText
{
    private const int LongestName = 60;
    private const int MostConstraints = 40;

    public static IReadOnlyList<TextBlock> Blocks(Answer answer)
    {
        var result = answer.Result;
        var goesOn =
            answer.Folder is not null && result.Stop is StopReason.TimeLimit or StopReason.Cancelled
                ? " The same command goes on from here."
                : "";
        TextBlock[] blocks =
        [
            result.Front.Count > 0 ? Front(answer) : new([Headline(answer), .. AboutFit(answer)], []),
            answer.Uncertainty is { HasTooManyVariables: false } found
                ? Table(["Variable", "Value", "Standard error"], answer.Variables.Zip(found.StandardErrors, FittedRow))
                : Table(
                    ["Variable", "Value"],
                    answer.Variables.GroupBy(item => item.Variable.PartOf ?? item.Variable.Name).SelectMany(RowsOf)
                ),
            Constraints(answer.Constraints),
            Table(
                ["Figure", "Value"],
                answer.Figures.Select(figure =>
                    new[] { figure.Name, WithUnit(Number(figure.Value, "G10"), figure.Unit) }
                )
            ),
            new(
                [
                    $"Stopped after {result.Evaluations} evaluations by {answer.Algorithm}: {Reason(result)}.{goesOn}",
                    .. Failures(answer),
                ],
                []
            ),
        ];
        return Array.FindAll(blocks, block => block.Sentences.Count + block.Rows.Count > 0);
    }

    /// <summary>Reasons to doubt the answer that only the search has shown.</summary>
    public static IEnumerable<string> Warnings(Answer answer)
    {
        var (result, problem) = (answer.Result, answer.Problem);
        if (answer.Settled > 0)
        {
            yield return $"An earlier release began this journal, and a correction since then leads the search "
                + $"another way. Its first {answer.Settled} evaluations were kept, not repeated, and the search went "
                + $"on from the best of them.";
        }

        var tolerance = problem.Equalities > 0 ? problem.EqualityTolerance : (double?)null;
        var known = new KnownBest(problem.BestKnown, problem.Maximize, tolerance);
        if (result is { Feasible: true, IsNoisy: false } && known.Doubt(result.Value) is { } beaten)
        {
            yield return beaten;
        }

        if (result.IsNoisy && result.StandardError is null)
        {
            yield return "The objective is noisy, and this value is a single draw that may be lucky.";
        }

        foreach (var item in answer.Variables.Where(IsFarOut).Take(3))
        {
            yield return $"'{item.Variable.Name}' has run off to {Number(item.Value, "G3")}, near the end of the "
                + $"search's reach. The problem may be unbounded; if not, give it bounds or a nearer start.";
        }

        foreach (
            var doubt in answer.Doubts.Concat(answer.Uncertainty is { } found ? FitWarnings.Of(found, answer) : [])
        )
        {
            yield return doubt;
        }
    }

    /// <summary>What the text says in its body, and a reader of the JSON should not miss.</summary>
    public static IEnumerable<string> Setbacks(Answer answer) =>
        answer.Result.Feasible ? Failures(answer) : [Headline(answer), .. Failures(answer)];

    private static bool IsFarOut(VariableValue item)
    {
        var (variable, x) = (item.Variable, item.Value);
        var origin =
            double.IsFinite(variable.Lower) ? variable.Lower
            : double.IsFinite(variable.Upper) ? variable.Upper
            : 0;
        var scale = Math.Abs((variable.Start ?? origin) - origin) is var distance and > 0 ? distance : 1;
        return double.IsInfinity(x > origin ? variable.Upper : variable.Lower) && Math.Abs(x - origin) > 1e8 * scale;
    }

    private static string Headline(Answer answer)
    {
        var (result, problem) = (answer.Result, answer.Problem);
        var spread = result.StandardError is { } error
            ? $" ± {Number(error, "G3")} (the mean of fresh evaluations and its standard error, since the "
                + "objective is noisy)"
            : "";
        var known = problem.BestKnown is { } best ? $" (best known: {Number(best)})" : "";
        return result.Point.Count == 0 ? "No feasible point was found: no evaluation succeeded."
            : !result.Feasible
                ? "No feasible point was found. The least violating one has the violation "
                    + Number(result.Violation, "G4")
                    + (problem.Objectives.Count > 1 ? "." : $" and the value {Number(result.Value)}.")
            : $"{(problem.Maximize ? "Maximum" : "Minimum")} found: {Number(result.Value)}{spread}{known}";
    }

    private static string[] AboutFit(Answer answer) =>
        answer.Uncertainty is { } found
            ?
            [
                $"That is the sum of the {(found.IsOfSquares ? "squared residuals" : "robust losses")} of "
                    + $"{Text.Words.Count(found.Observations, "observation")}.",
            ]
            : [];

    private static string[] FittedRow(VariableValue item, double error) =>
        [
            item.Variable.Name,
            WithUnit(ValueOf(item), item.Variable.Unit),
            double.IsNaN(error) ? ""
            : double.IsInfinity(error) ? "undetermined"
            : Number(error, "G4"),
            Remark(item),
        ];

    private static string ValueOf(VariableValue item) =>
        item.Variable.Labels?[(int)item.Value - 1] ?? Number(item.Value);

    private static string Remark(VariableValue item) =>
        item.Bound switch
        {
            null => "",
            "fixed" => "fixed",
            var side => $"at its {side} bound",
        };

    private static TextBlock Front(Answer answer)
    {
        var (front, goals) = (answer.Result.Front, answer.Problem.Objectives);
        string[] Row(string name, FrontPoint point) => [name, .. point.Values.Select(value => Number(value, "G8"))];
        var extremes = goals.Select(
            (goal, m) =>
                Row(
                    $"{(goal.Maximize ? "most" : "least")} {Shorten(goal.Name)}",
                    FrontTable.BestIn(front, m, goal.Maximize)
                )
        );
        var whole = answer.Folder is null
            ? $"--out DIR writes them all to {Journal.FrontName}"
            : $"{Path.Combine(answer.Folder, Journal.FrontName)} has them all";
        return new TextBlock(
            [
                $"Found a front of {Text.Words.Count(front.Count, "point")}; {whole}. The variables below are "
                    + "those of the balanced choice, which is nearest to the best of every objective.",
            ],
            [
                ["Choice", .. goals.Select(goal => Shorten(goal.Name))],
                .. extremes,
                Row("balanced", FrontTable.Balanced(front, goals)),
            ]
        );
    }

    /// <summary>A row for a single variable or a vector, and one for each row of a matrix.</summary>
    private static IEnumerable<string[]> RowsOf(IGrouping<string, VariableValue> items) =>
        items
            .GroupBy(item => string.Join(',', item.Variable.Indices.SkipLast(1)))
            .Select(
                string[] (row) =>
                {
                    var first = row.First();
                    var values = string.Join(' ', row.Select(ValueOf));
                    var remark = first.Variable.PartOf is null ? Remark(first) : "";
                    return
                    [
                        row.Key.Length > 0 ? $"{items.Key}[{row.Key}]" : items.Key,
                        WithUnit(values, first.Variable.Unit),
                        remark,
                    ];
                }
            );

    private static TextBlock Constraints(IReadOnlyList<ConstraintValue> all)
    {
        var shown = all.Count <= MostConstraints ? all : [.. all.OrderBy(item => item.Slack).Take(MostConstraints)];
        var table = Table(
            ["Constraint", "Slack"],
            shown.Select(item => new[] { Shorten(item.Name), Number(item.Slack, "G4"), Remark(item) })
        );
        return shown.Count < all.Count
            ? table with
            {
                Sentences = [$"The {shown.Count} tightest of {all.Count} constraints:"],
            }
            : table;
    }

    private static string[] Failures(Answer answer)
    {
        // A sound fit's restarts roam so far that its model overflows.
        var result = answer.Result;
        var isRoutine =
            answer.Uncertainty is not null
            && result.LastFailure is null
            && 2 * result.FailedEvaluations < result.Evaluations;
        var cause = result.LastFailure is { } last ? "The last: " + last : "Their results were not finite numbers.";
        return result.FailedEvaluations == 0 || isRoutine
            ? []
            : [$"{result.FailedEvaluations} of {result.Evaluations} evaluations failed. {cause}"];
    }

    private static string Reason(RunResult result) =>
        result.Stop switch
        {
            StopReason.Budget => "the budget is spent",
            StopReason.Target => "the target is reached",
            StopReason.TimeLimit => "the time limit is reached",
            StopReason.Cancelled => "it was interrupted",
            _ => result.FinishedBecause ?? "the algorithm has finished",
        };

    private static string Remark(ConstraintValue item)
    {
        string?[] parts =
        [
            item.Slack < 0 ? "violated" : null,
            item.IsEquality ? $"the sides differ by {Number(Math.Abs(item.Value), "G4")}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private static string Number(double value, string format = "R") =>
        value.ToString(format, CultureInfo.InvariantCulture);

    private static string WithUnit(string value, string? unit) => $"{value} {unit}".TrimEnd();

    private static string Shorten(string name) =>
        name.Length > LongestName ? $"{name[..(LongestName - 21)]}…{name[^20..]}" : name;

    private static TextBlock Table(string[] header, IEnumerable<string[]> rows) =>
        new([], rows.ToList() is { Count: > 0 } all ? [header, .. all] : []);
}
