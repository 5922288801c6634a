using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;

namespace Swarm.Algorithms.Tests.Composition;

/// <summary>Writes a recipe that puts a component to work.</summary>
internal static class Around
{
    // It evaluates something in every generation, and leaves positions, personal bests and velocities all different.
    private const string Stir = """
        { "use": "vary", "with": [
            { "use": "velocity", "inertia": 0.6, "pulls": [{ "toward": "global-best" }, { "toward": "random-member" }] }
        ] }
        """;

    /// <summary>A recipe of these steps and one that stirs.</summary>
    public static JsonObject Steps(IEnumerable<JsonNode> steps, int size = 12) =>
        new()
        {
            ["objectives"] = "any",
            ["population"] = new JsonObject { ["size"] = size, ["memories"] = new JsonArray("memory") },
            ["steps"] = new JsonArray([.. steps, JsonNode.Parse(Stir)]),
        };

    /// <param name="role">The component's role.</param>
    /// <param name="node">The component.</param>
    /// <param name="inGroups">Whether it stands in a split, if its role lets it.</param>
    public static string Role(Role role, JsonNode node, bool inGroups = false)
    {
        var part = node.ToJsonString();
        var step = role.Contract.Name switch
        {
            nameof(Step) => part,
            nameof(Algorithm) => $$"""{"use":"run","algorithm":{{part}}}""",
            nameof(Variation) => Vary($"\"differential-mutation\",{part}"),
            nameof(Guide) => Vary($$"""{"use":"differential-mutation","differences":[{"to":{{part}}}]}"""),
            nameof(Control) => Vary($$"""{"use":"differential-mutation","scale":{{part}}},"binomial-crossover" """),
            nameof(BoundRule) => Vary("""{"use":"differential-mutation","scale":5}""", $"\"bounds\":{part}"),
            nameof(Acceptance) => Vary("\"differential-mutation\"", $"\"accept\":{part}"),
            nameof(Split) => $$"""
                {"use":"split","by":{{part}},"groups":[[{{Vary("\"levy-flight\"")}}]],
                "each":[{{Vary("\"differential-mutation\"")}}]}
                """,
            nameof(Condition) => $$"""{"use":"when","if":{{part}},"steps":[{{Vary("\"differential-mutation\"")}}]}""",
            nameof(LocalSearch) => $$"""{"use":"refine","search":{{part}},"budget":"budget/2"}""",
            nameof(Selection) => $$"""{"use":"breed","parents":{{part}},"with":["levy-flight"],"survive":"comma"}""",
            nameof(Survival) =>
                $$"""{"use":"breed","survive":{{part}},"with":["differential-mutation"],"offspring":30}""",
            nameof(Initializer) or nameof(ConstraintHandler) => Vary("\"differential-mutation\""),
            _ => throw new NotSupportedException($"Add a step that uses {role.WithArticle} to Around.Role."),
        };
        var recipe = Steps([
            JsonNode.Parse(
                inGroups ? $$"""{"use":"split","by":{"use":"by-index","count":2},"each":[{{step}}]}""" : step
            ),
        ]);
        if (role.Contract == typeof(Initializer))
        {
            recipe["population"]["initializer"] = node.DeepClone();
        }
        else if (role.Contract == typeof(ConstraintHandler))
        {
            recipe["constraints"] = node.DeepClone();
        }

        return recipe.ToJsonString();
    }

    private static string Vary(string variations, string more = "\"accept\":\"if-better\"") =>
        $$"""{"use":"vary","with":[{{variations}}],{{more}}}""";
}
