using System.Globalization;
using Swarm.Cli.Terminal;
using Swarm.Framework;
using Swarm.Results;
using Swarm.Solving.Searching;

namespace Swarm.Cli.Solving;

/// <summary>The answer for people to read.</summary>
internal static class AnswerText
{
    private const int LongestName = 60;

    public static void Write(Answer answer, SolveRequest request)
    {
        var result = answer.Result;
        var known = answer.Problem.BestKnown is { } best ? $" (best known: {best})" : "";
        Console.WriteLine(
            result.Feasible
                ? $"{(answer.Problem.Maximize ? "Maximum" : "Minimum")} found: {result.Value}{known}"
                : Infeasible(result)
        );

        // In full, since a rounded point may violate a constraint that is active.
        Table(
            ["Variable", "Value"],
            answer.Variables.Select(item =>
                new[] { item.Variable.Name, WithUnit(item.Value, "R", item.Variable.Unit), Remark(item) }
            )
        );
        Table(
            ["Constraint", "Slack"],
            answer.Constraints.Select(item => new[] { Shorten(item.Name), $"{item.Slack:G4}", Remark(item) })
        );
        Table(
            ["Figure", "Value"],
            answer.Figures.Select(figure => new[] { figure.Name, WithUnit(figure.Value, "G10", figure.Unit) })
        );

        Console.WriteLine();
        Console.WriteLine(
            $"Stopped after {result.Evaluations} evaluations by {answer.Algorithm}: "
                + $"{Reason(result.Stop)}.{HowToGoOn(result.Stop, request)}"
        );
        if (Failures(result) is { } failures)
        {
            Console.WriteLine(failures);
        }
    }

    /// <summary>What a reader of the JSON should not miss.</summary>
    public static IEnumerable<string> Warnings(Answer answer) =>
        new[] { answer.Result.Feasible ? null : Infeasible(answer.Result), Failures(answer.Result) }.OfType<string>();

    private static string Infeasible(RunResult result) =>
        result.Point.Count == 0
            ? "No feasible point was found: no evaluation succeeded."
            : $"No feasible point was found. The least violating one has the violation {result.Violation:G4} and "
                + $"the value {result.Value}.";

    private static string? Failures(RunResult result) =>
        result.FailedEvaluations == 0
            ? null
            : $"{result.FailedEvaluations} of {result.Evaluations} evaluations failed. "
                + $"{(result.LastFailure is { } last ? "The last: " + last : "Their results were not finite numbers.")}";

    private static string Reason(StopReason stop) =>
        stop switch
        {
            StopReason.Budget => "the budget is spent",
            StopReason.Target => "the target is reached",
            StopReason.TimeLimit => "the time limit is reached",
            StopReason.Cancelled => "it was interrupted",
            _ => "the algorithm has finished",
        };

    private static string HowToGoOn(StopReason stop, SolveRequest request) =>
        request.Folder is not null && stop is StopReason.TimeLimit or StopReason.Cancelled
            ? " The same command goes on from here."
            : "";

    private static string Remark(VariableValue item) =>
        item.Bound switch
        {
            null => "",
            "fixed" => "fixed",
            var side => $"at its {side} bound",
        };

    private static string Remark(ConstraintValue item) =>
        string.Join(
            ", ",
            new[]
            {
                item.Slack < 0 ? "violated" : null,
                item.IsEquality ? $"the sides differ by {Math.Abs(item.Value):G4}" : null,
            }.OfType<string>()
        );

    private static string WithUnit(double value, string format, string? unit) =>
        $"{value.ToString(format, CultureInfo.InvariantCulture)} {unit}".TrimEnd();

    private static string Shorten(string name) =>
        name.Length > LongestName ? $"{name[..(LongestName - 21)]}…{name[^20..]}" : name;

    private static void Table(string[] header, IEnumerable<string[]> rows)
    {
        if (rows.ToList() is { Count: > 0 } all)
        {
            Console.WriteLine();
            Columns.Write([header, .. all]);
        }
    }
}
