using System.Text.Json;
using System.Text.Json.Nodes;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Text;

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

    public RunResult Result { get; } = result;

    public required string Algorithm { get; init; }

    public required long Budget { get; init; }

    public required ulong Seed { get; init; }

    public IReadOnlyList<VariableValue> Variables { get; } =
    [.. plan.Variables.Zip(result.Point, (variable, x) => new VariableValue(variable, x, BoundAt(variable, x)))];

    public IReadOnlyList<ConstraintValue> Constraints { get; } =
    [.. result.Constraints.Select((value, k) => Constraint(problem, k, value))];

    public IReadOnlyList<Quantity> Figures { get; } = result.Point.Count > 0 ? problem.Explain([.. result.Point]) : [];

    /// <summary>JSON has no NaN or infinity, so those are null.</summary>
    public string ToJson() =>
        new JsonObject
        {
            ["problem"] = Problem.Name,
            ["value"] = Number(Result.Value),
            ["feasible"] = Result.Feasible,
            ["violation"] = Number(Result.Violation),
            ["evaluations"] = Result.Evaluations,
            ["variables"] = ByName(Variables.Select(item => (item.Variable.Name, Number(item.Value)))),
            ["atBound"] = ByName(
                Variables
                    .Where(item => item.Bound is not null)
                    .Select(item => (item.Variable.Name, (JsonNode?)item.Bound))
            ),
            ["constraints"] = new JsonArray([
                .. Constraints.Select(item => new JsonObject
                {
                    ["name"] = item.Name,
                    ["equality"] = item.IsEquality,
                    ["value"] = item.Value,
                    ["slack"] = item.Slack,
                }),
            ]),
            ["figures"] = ByName(Figures.Select(figure => (figure.Name, Number(figure.Value)))),
            ["units"] = ByName(
                Variables
                    .Select(item => (item.Variable.Name, item.Variable.Unit))
                    .Concat(Figures.Select(figure => (figure.Name, figure.Unit)))
                    .Where(item => item.Unit is not null)
                    .Select(item => (item.Name, (JsonNode?)item.Unit))
            ),
            ["bestKnown"] = Problem.BestKnown,
            ["stop"] = JsonNamingPolicy.KebabCaseLower.ConvertName(Result.Stop.ToString()),
            ["failedEvaluations"] = Result.FailedEvaluations,
            ["lastFailure"] = Result.LastFailure,
            ["algorithm"] = Algorithm,
            ["budget"] = Budget,
            ["seed"] = Seed,
        }.ToJsonString(Json.Indented);

    private static JsonNode? Number(double value) => double.IsFinite(value) ? (JsonNode)value : null;

    private static JsonObject ByName(IEnumerable<(string Name, JsonNode? Value)> items) =>
        new(items.DistinctBy(item => item.Name).Select(item => KeyValuePair.Create(item.Name, item.Value)));

    private static ConstraintValue Constraint(Problem problem, int k, double value)
    {
        var isEquality = k >= problem.Inequalities;
        var name =
            problem.ConstraintNames.ElementAtOrDefault(k)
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
        bool Near(double bound) =>
            Math.Abs(x - bound)
            <= (
                variable.IsInteger
                    ? 0
                    : Math.Max(1e-8 * Math.Min(Math.Abs(bound), upper - lower), 1e-12 * (upper - lower))
            );
        return lower == upper ? "fixed"
            : Near(lower) ? "lower"
            : Near(upper) ? "upper"
            : null;
    }
}
