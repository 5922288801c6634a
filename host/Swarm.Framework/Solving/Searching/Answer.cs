using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Solving.Answers;
using Swarm.Solving.Fitting;

namespace Swarm.Solving.Searching;

/// <summary>A variable at the best point, and the bound at which it sits: "lower", "upper", "fixed" or null.</summary>
internal sealed record VariableValue(Variable Variable, double Value, string? Bound);

/// <summary>
/// A constraint at the best point. Its slack is the room that is left, and negative where it is violated.
/// </summary>
internal sealed record ConstraintValue(string Name, bool IsEquality, double Value, double Slack);

/// <summary>The best point of a search, in the user's terms. Its lists are empty if no evaluation succeeded.</summary>
internal sealed class Answer(ProblemPlan plan, Problem problem, RunResult result)
{
    public ProblemPlan Problem { get; } = plan;

    /// <summary>With several objectives, its point and value are those of the balanced choice.</summary>
    public RunResult Result { get; } = Balanced(plan, result);

    /// <summary>What the user was told before the search.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>How many evaluations of an earlier release's journal were taken as they stand.</summary>
    public long Settled { get; init; }

    /// <summary>The folder of its journal, if it has one.</summary>
    public string? Folder { get; init; }

    /// <summary>The problem's own reasons to doubt the point.</summary>
    public IReadOnlyList<string> Doubts { get; } =
        Balanced(plan, result) is { Point.Count: > 0 } best
            ? problem.Doubts([.. best.Point], [.. best.Constraints])
            : [];

    /// <summary>For a fit with a feasible point, how well the data fix its variables.</summary>
    public Uncertainty? Uncertainty { get; } =
        problem.Fit is { } fit && result.Feasible ? Uncertainty.Of(fit, plan.Variables, [.. result.Point]) : null;

    /// <summary>The path of its page, if it gets one.</summary>
    public string? Page { get; init; }

    public required string Algorithm { get; init; }

    public required long Budget { get; init; }

    public required ulong Seed { get; init; }

    public IReadOnlyList<VariableValue> Variables { get; } =
    [
        .. plan.Variables.Zip(Balanced(plan, result).Point, (variable, x) =>
            new VariableValue(variable, x, BoundAt(variable, x))
        ),
    ];

    public IReadOnlyList<ConstraintValue> Constraints { get; } =
    [.. Balanced(plan, result).Constraints.Select((value, k) => Constraint(problem, k, value))];

    public IReadOnlyList<Quantity> Figures { get; } =
        result.Point.Count > 0 ? problem.Explain([.. Balanced(plan, result).Point]) : [];

    public string ToJson() => AnswerJson.Write(this);

    private static RunResult Balanced(ProblemPlan plan, RunResult result) =>
        result.Front.Count > 0 && FrontTable.Balanced(result.Front, plan.Objectives) is var choice
            ? result with
            {
                Point = choice.Point,
                Value = choice.Values[0],
                Violation = 0,
                Constraints = choice.Constraints,
            }
            : result;

    private static ConstraintValue Constraint(Problem problem, int k, double value)
    {
        var isEquality = k >= problem.Inequalities;
        var name = problem.ConstraintNames.ElementAtOrDefault(k)
            ?? (isEquality ? $"h{k - problem.Inequalities + 1}" : $"g{k + 1}");
        return new ConstraintValue(
            name,
            isEquality,
            value,
            isEquality ? problem.EqualityTolerance - Math.Abs(value) : 0 - value
        );
    }

    private static string? BoundAt(Variable variable, double x)
    {
        var (lower, upper) = variable.IsInteger
            ? (Math.Ceiling(variable.Lower), Math.Floor(variable.Upper))
            : (variable.Lower, variable.Upper);

        // A search ends a hair from a bound as often as on it. The hair is relative to the bound, since 1 is not at the
        // bottom of [0, 1e9].
        var range = double.IsFinite(upper - lower) ? upper - lower : Math.Abs(variable.Start ?? 1);
        bool Near(double bound) =>
            double.IsFinite(bound)
            && Math.Abs(x - bound)
                <= (
                    variable.IsInteger
                        ? 0
                        : Math.Max(1e-8 * Math.Min(Math.Abs(bound), range), variable.IsLogarithmic ? 0 : 1e-12 * range)
                );
        return lower == upper ? "fixed"
            : variable
                is { IsPermuted: true }
                    or { Labels: not null }
                    or { Values: not null }
                    or { IsInteger: true, Lower: 0, Upper: 1, PartOf: not null }
                ? null
            : Near(lower) ? "lower"
            : Near(upper) ? "upper"
            : null;
    }
}
