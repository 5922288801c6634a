using System.Text.Json.Nodes;
using Swarm.Framework;

namespace Swarm.Algorithms.Tests.Composition;

/// <summary>SWARM_TEST_SEEDS=N draws N times as many recipes, for a longer hunt.</summary>
public class RandomRecipeTests
{
    private const string Advice = """
        These recipes were accepted and then went wrong, or were refused without a line. The shortest is first.
        To see one, give it to Footprint.Of with its terrain and budget. The component at fault should:
        - state each option's range with Min and Max, and throw an InputException from its constructor for options
          that do not fit together or a problem that it cannot serve;
        - work on a group of one member, inside a split, and after the population has changed its size, or else
          declare Resizes or HoldsMembers so that the host refuses the recipe;
        - declare a control that it asks with Next as a Schedule;
        - leave candidates to the bound rule, and keep the points that it evaluates itself inside the box;
        - draw only from the run's RandomSource, and keep no state in static fields.
        """;

    public static TheoryData<int> Seeds =>
        [
            .. Enumerable.Range(
                1,
                int.TryParse(Environment.GetEnvironmentVariable("SWARM_TEST_SEEDS"), out var count) ? count : 1
            ),
        ];

    [Theory, MemberData(nameof(Seeds))]
    public void A_random_recipe_is_refused_at_a_line_or_runs_within_its_budget_with_the_same_bits_twice(int seed)
    {
        var parts = new RandomParts(seed) { Daring = 0.15 };
        parts.Restock();
        parts.Restock();

        var (ran, refused, findings) = (0, 0, new List<string>());
        foreach (var recipe in Recipes(parts))
        {
            var (terrain, budget) = (parts.Any(Enum.GetValues<Terrain>()), parts.Any([5, 150, 700, 700]));
            try
            {
                var isSound = IsSound(recipe, terrain, budget);
                (ran, refused) = isSound ? (ran + 1, refused) : (ran, refused + 1);
            }
            catch (Exception error)
            {
                findings.Add($"{terrain}, budget {budget}: {recipe}\n{error}");
            }
        }

        Assert.True(
            findings.Count == 0,
            string.Join("\n\n", findings.OrderBy(finding => finding.Length).Prepend(Advice))
        );
        Assert.True(ran > refused && refused > 0, $"{ran} ran, and {refused} were refused.");
    }

    /// <summary>
    /// Each component unchecked, in a split, and with a value for each member in each of its controls. Then mixtures
    /// with parts that are shared.
    /// </summary>
    private static IEnumerable<string> Recipes(RandomParts parts)
    {
        foreach (var entry in RandomParts.Components)
        {
            yield return Around.Role(entry.Role, parts.Node(entry));
            yield return Around.Role(entry.Role, parts.Sound(entry) ?? parts.Node(entry), inGroups: true);
            foreach (var option in entry.Options.Where(option => option.Type.IsAssignableTo(typeof(Control))))
            {
                var node = parts.Sound(entry) ?? parts.Node(entry);
                node[option.Name] = JsonNode.Parse("""{ "use": "graded", "from": 0.2, "to": 1 }""");
                yield return Around.Role(entry.Role, node);
            }
        }

        for (var count = 0; count < 300; count++)
        {
            var shared = JsonNode.Parse(
                """
                {"use":"vary","with":[{"use":"differential-mutation","base":"$guide","scale":"$control"},"$variation"]}
                """
            );
            var recipe = Around.Steps(
                [Part<Step>(), shared, Part<Step>(), shared.DeepClone()],
                size: parts.Any([1, 2, 3, 12, 25])
            );
            recipe["shared"] = new JsonObject
            {
                ["guide"] = Part<Guide>(),
                ["control"] = Part<Control>(),
                ["variation"] = Part<Variation>(),
            };
            recipe["population"]["initializer"] = Part<Initializer>();
            recipe["constraints"] = Part<ConstraintHandler>();
            recipe["start"] = count % 4 == 0 ? new JsonArray(Part<Step>()) : [];
            if (count % 8 == 1)
            {
                recipe["stop"] = Part<Condition>();
            }

            yield return recipe.ToJsonString();
        }

        JsonNode Part<T>() => parts.FromStock(typeof(T));
    }

    private static bool IsSound(string recipe, Terrain terrain, int budget)
    {
        if (Footprint.Refusal(recipe, terrain, budget) is { } refusal)
        {
            Assert.All(refusal.Faults, fault =>
                Assert.True(fault is { Location.Line: > 0, Crash: null }, fault.ToString())
            );
            return false;
        }

        var footprint = Footprint.Of(recipe, terrain, budget);
        Assert.True(
            footprint.Calls == budget || (footprint.Stop != StopReason.Budget && footprint.Calls < budget),
            $"It made {footprint.Calls} evaluations, and stopped for {footprint.Stop}."
        );
        Assert.True(footprint.Strays == 0, $"{footprint.Strays} evaluated coordinates were NaN or outside the box.");
        Assert.True(footprint == Footprint.Of(recipe, terrain, budget), "The same seed gave other points.");
        return true;
    }
}
