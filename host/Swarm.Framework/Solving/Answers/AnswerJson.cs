using System.Text.Json;
using System.Text.Json.Nodes;
using Swarm.Solving.Searching;
using Swarm.Text;

namespace Swarm.Solving.Answers;

/// <summary>An answer for programs to read. JSON has no NaN or infinity, so those are null.</summary>
internal static class AnswerJson
{
    public static string Write(Answer answer)
    {
        var (result, problem) = (answer.Result, answer.Problem);
        var units = problem
            .Variables.Select(variable => (Name: variable.PartOf ?? variable.Name, variable.Unit))
            .Concat(answer.Figures.Select(figure => (figure.Name, figure.Unit)));
        var json = new JsonObject
        {
            ["problem"] = problem.Name,
            ["value"] = Number(result.Value),
            ["feasible"] = result.Feasible,
            ["violation"] = Number(result.Violation),
            ["evaluations"] = result.Evaluations,
            ["variables"] = Variables(problem.Variables, result.Point),
            ["atBound"] = ByName(
                answer
                    .Variables.Where(item => item.Bound is not null)
                    .Select(item => (item.Variable.Name, (JsonNode?)item.Bound))
            ),
            ["constraints"] = new JsonArray([
                .. answer.Constraints.Select(item => new JsonObject
                {
                    ["name"] = item.Name,
                    ["equality"] = item.IsEquality,
                    ["value"] = item.Value,
                    ["slack"] = item.Slack,
                }),
            ]),
            ["figures"] = ByName(answer.Figures.Select(figure => (figure.Name, Number(figure.Value)))),
            ["units"] = ByName(
                units.Where(item => item.Unit is not null).Select(item => (item.Name, (JsonNode?)item.Unit))
            ),
            ["bestKnown"] = problem.BestKnown,
            ["stop"] = JsonNamingPolicy.KebabCaseLower.ConvertName(result.Stop.ToString()),
            ["failedEvaluations"] = result.FailedEvaluations,
            ["lastFailure"] = result.LastFailure,
            ["algorithm"] = answer.Algorithm,
            ["budget"] = answer.Budget,
            ["seed"] = answer.Seed,
            ["warnings"] = new JsonArray([
                .. answer.Notices.Concat(AnswerText.Warnings(answer)).Select(warning => JsonValue.Create(warning)),
            ]),
        };
        if (result.StandardError is { } error)
        {
            json["standardError"] = Number(error);
        }

        if (answer.Uncertainty is { } found)
        {
            json["standardErrors"] = Nested(problem.Variables, found.StandardErrors, (_, size) => Number(size));
            json["observations"] = found.Observations;
        }

        if (problem.Objectives.Count > 1)
        {
            json["objectives"] = new JsonArray([.. problem.Objectives.Select(goal => JsonValue.Create(goal.Name))]);
            json["front"] = new JsonArray([
                .. result.Front.Select(point => new JsonObject
                {
                    ["values"] = new JsonArray([.. point.Values.Select(Number)]),
                    ["variables"] = Variables(problem.Variables, point.Point),
                }),
            ]);
        }

        return json.ToJsonString(Json.Indented);
    }

    /// <summary>
    /// A number or a name for each variable, and a nested list for each vector, matrix or permutation.
    /// </summary>
    public static JsonObject Variables(IReadOnlyList<Variable> variables, IReadOnlyList<double> point) =>
        Nested(variables, point, (variable, x) =>
            variable.Labels?[(int)x - 1] is { } label ? (JsonNode)label : Number(x)
        );

    private static JsonObject Nested(
        IReadOnlyList<Variable> variables,
        IReadOnlyList<double> numbers,
        Func<Variable, double, JsonNode?> write
    )
    {
        return ByName(
            variables
                .Zip(numbers)
                .GroupBy(item => item.First.PartOf ?? item.First.Name)
                .Select(items => (items.Key, Nest([.. items], 0)))
        );

        JsonNode? Nest(List<(Variable Variable, double Value)> items, int depth) =>
            depth < items[0].Variable.Indices.Count
                ? new JsonArray([
                    .. items.GroupBy(item => item.Variable.Indices[depth]).Select(row => Nest([.. row], depth + 1)),
                ])
                : write(items[0].Variable, items[0].Value);
    }

    private static JsonNode? Number(double value) => double.IsFinite(value) ? (JsonNode)value : null;

    private static JsonObject ByName(IEnumerable<(string Name, JsonNode? Value)> items) =>
        new(items.DistinctBy(item => item.Name).Select(item => KeyValuePair.Create(item.Name, item.Value)));
}
