using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;

namespace Swarm.Algorithms.Tests.Composition;

/// <summary>For each option, seeks two recipes that differ in it alone and evaluate different points.</summary>
public class EveryOptionTests
{
    private const int MostTries = 200;

    private const string Stir = "{ use: vary, with: [differential-mutation], accept: if-better }";

    private const string Learning = "{ use: levy-flight, scale: { use: success-history, distribution: cauchy } }";
    private const string Learn = $"{{ use: vary, with: [{Learning}] }}";
    private const string Eager = "relative-to: mean, first-tolerance: 0.1, restart-tolerance: 0.1";

    private static readonly Dictionary<string, string> Shared = new()
    {
        ["history"] = Centred(0.5),
        ["rates"] = "{ use: success-history, distribution: normal, remember: share-changed }",
        ["elite"] = "elite",
        ["beaten"] = "archive",
    };

    private const string Halves = "by: { use: by-index, count: 2 }, shared-state: $x";

    private static readonly string[] OnlyWords = ["finish.because"];

    // Options that show only in a setting that chance does not find: steps with $x, and two values for it. They run as
    // if the user had named no budget, so that stop rules apply.
    private static readonly Dictionary<string, Demonstration> Demonstrations = new()
    {
        ["exemplar.count-skipped"] = new(Overshoot("exemplar"), "true", "false"),
        ["migration-exemplar.count-skipped"] = new(Overshoot("migration-exemplar"), "true", "false"),
        ["split.shared-state"] = new($"{{ use: split, {Halves}, each: [{Learn}] }}", "true", "false"),
        ["divide.shared-state"] = new(
            $"{{ use: vary, with: [{{ use: divide, {Halves}, each: [{Learning}] }}] }}",
            "true",
            "false"
        ),
        ["history-draw.of"] = new(Flight("{ use: history-draw, of: $x }"), Centred(0.2), Centred(0.8)),
        ["remembered.by"] = new(
            $"{Flight("{ use: remembered, value: 0.9, by: $x }")}, {Flight("$history")}",
            "$history",
            Centred(0.5)
        ),
        ["perturb-inherited.hidden-from"] = new(
            "{ use: vary, accept: if-better, with: [differential-mutation, { use: binomial-crossover, rate: $rates }, "
                + "{ use: perturb-inherited, hidden-from: $x }] }",
            "$rates",
            Centred(0.5)
        ),
        ["elite.of"] = new($"{Toward("$elite")}, {Toward("{ use: elite, of: $x }")}", "$elite", "elite"),
        ["ordered-mutation.donors"] = new(
            "{ use: vary, with: [{ use: ordered-mutation, donors: [elite, elite, $x] }] }",
            "elite",
            "ranked-member"
        ),
        ["restart-or-refine.histories"] = new(
            $"{Flight("$history")}, {{ use: restart-or-refine, {Eager}, histories: $x }}",
            "[$history]",
            "[]"
        ),
        ["restart-or-refine.archive"] = new(
            $"{Toward("$beaten")}, {{ use: restart-or-refine, {Eager}, archive: $x }}",
            "$beaten",
            "archive"
        ),
        ["challenge.survive"] = new(
            "{ use: challenge, with: [differential-mutation], survive: $x }",
            "least-crowded",
            "most-hypervolume",
            Terrain.TwoObjectives
        ),
        ["crowded-tournament.shuffled"] = new(
            "{ use: breed, parents: { use: crowded-tournament, shuffled: $x }, with: [levy-flight], survive: "
                + "least-crowded }",
            "true",
            "false",
            Terrain.TwoObjectives
        ),
        ["crowded-tournament.by-front"] = new(
            "{ use: breed, parents: { use: crowded-tournament, by-front: $x }, with: [levy-flight], survive: "
                + "least-crowded }",
            "true",
            "false",
            Terrain.TwoObjectives
        ),
        ["same-best.times"] = new(
            $"{Stir}, {{ use: when, if: {{ use: same-best, times: $x }}, steps: [{Learn}] }}",
            "1",
            "1000"
        ),
        ["entrust.until"] = new(
            $"{{ use: entrust, to: de, until: {{ use: after, evaluations: $x }} }}, {Learn}",
            "100",
            "200"
        ),
        ["resize.regrow"] = new(
            $"{{ use: resize, to: 6 }}, {Stir}, {{ use: resize, to: 12, regrow: $x }}",
            "true",
            "false"
        ),
        ["formula.x"] = new("{ use: vary, with: [{ use: formula, x: $x }] }", "x + normal", "x + cauchy"),
        ["most-rejected.limit"] = new(
            $"{{ use: split, by: {{ use: most-rejected, limit: $x }}, groups: [[], [{Stir}]] }}",
            "1",
            "30"
        ),
        ["settled.share"] = new(
            $"{Stir}, {{ use: when, if: {{ use: settled, share: $x }}, steps: [{Learn}] }}",
            "0",
            "1",
            Terrain.Plateaus
        ),
        ["multistart.restarts"] = new("{ use: multistart, search: bfgs, restarts: $x }", "1", "9", Terrain.Plateaus),
        ["multistart.effort"] = new(
            "{ use: multistart, search: { use: nelder-mead, step: 1e-12 }, budget: 1, draws: 1, effort: $x }",
            "1",
            "1e6",
            Terrain.Fit
        ),
        ["levenberg-marquardt.merge"] = new(
            "{ use: multistart, search: { use: levenberg-marquardt, merge: $x } }",
            "true",
            "false",
            Terrain.Fit
        ),
    };

    public static TheoryData<string, string> Components
    {
        get
        {
            var data = new TheoryData<string, string>();
            foreach (var entry in RandomParts.Components.Where(entry => entry.Options.Count > 0))
            {
                data.Add(entry.Role.Name, entry.Name);
            }

            return data;
        }
    }

    [Theory, MemberData(nameof(Components))]
    public void Every_option_can_change_a_run(string role, string name)
    {
        var entry = RandomParts.Components.Single(entry => entry.Role.Name == role && entry.Name == name);
        var inert = PathsOf(entry.Options)
            .Where(path => !(Demonstrations.GetValueOrDefault(KeyOf(entry, path))?.Differs ?? ChangesARun(entry, path)))
            .Select(path => KeyOf(entry, path))
            .Except(OnlyWords)
            .ToList();
        Assert.True(
            inert.Count == 0,
            $"""
            No value of {string.Join(", ", inert)} changed the points that a run evaluates.
            - If the {role} ignores the option, use the option or remove it.
            - If it shows only beside certain steps or at certain values, add a line to EveryOptionTests.Demonstrations.
            - If it needs another kind of problem, add a Terrain to Footprint.cs.
            Without such a line, {MostTries} recipes like this one are tried:
            {Around.Role(entry.Role, new RandomParts(1).Node(entry))}
            """
        );
    }

    private static string Flight(string scale) =>
        $"{{ use: vary, with: [{{ use: differential-mutation, scale: {scale} }}], accept: if-better }}";

    private static string Toward(string guide) =>
        $"{{ use: vary, with: [{{ use: differential-mutation, differences: [{{ to: {guide} }}] }}], accept: if-better "
        + $"}}";

    private static string Centred(double centre) =>
        FormattableString.Invariant($"{{ use: success-history, distribution: cauchy, initial: {centre} }}");

    private static string SharedIn(string steps) =>
        string.Join(
            ", ",
            Shared.Where(part => steps.Contains('$' + part.Key)).Select(part => $"{part.Key}: {part.Value}")
        );

    private static string Overshoot(string guide) =>
        "{ use: vary, bounds: skip, with: [{ use: velocity, inertia: 0.7, "
        + $"pulls: [{{ weight: 3, toward: {{ use: {guide}, gap: 2, count-skipped: $x }} }}] }}] }}";

    private static string KeyOf(CatalogueEntry entry, OptionInfo[] path) =>
        string.Join('.', path.Select(option => option.Name).Prepend(entry.Name));

    /// <summary>The options, and those of the mappings that they list, such as the pulls of a velocity.</summary>
    private static IEnumerable<OptionInfo[]> PathsOf(IEnumerable<OptionInfo> options) =>
        options.SelectMany(option =>
            PathsOf(OptionInfo.Of(option.Type.GetElementType() ?? option.Type))
                .Select(OptionInfo[] (rest) => [option, .. rest])
                .Prepend([option])
        );

    // The stock holds the basic parts only, so that a new component cannot change the draws for another.
    private static bool ChangesARun(CatalogueEntry entry, OptionInfo[] path)
    {
        var parts = new RandomParts(1);
        for (var tries = 0; tries < MostTries; tries++)
        {
            var (one, terrain) = (parts.Node(entry), parts.Any(Enum.GetValues<Terrain>()));
            var other = one.DeepClone();
            if (OwnerOf(other, path) is not { } owner)
            {
                continue;
            }

            owner[path[^1].Name] = parts.Value(entry.Name, path[^1]);
            var inGroups = parts.Random.Next(3) == 0;
            var (first, second) = (Around.Role(entry.Role, one, inGroups), Around.Role(entry.Role, other, inGroups));
            var budget = tries < MostTries / 10 ? 400 : 3000;
            if (
                first != second
                && Footprint.Accepts(first, terrain)
                && Footprint.Accepts(second, terrain)
                && Footprint.Of(first, terrain, budget) != Footprint.Of(second, terrain, budget)
            )
            {
                return true;
            }
        }

        return false;
    }

    private static JsonObject OwnerOf(JsonNode node, OptionInfo[] path) =>
        path[..^1]
            .Aggregate(node, (owner, option) => owner?[option.Name] is JsonArray list ? list[0] : owner?[option.Name])
        as JsonObject;

    private sealed record Demonstration(string Steps, string One, string Other, Terrain Terrain = Terrain.Rugged)
    {
        public bool Differs => With(One) != With(Other);

        private Footprint With(string value) =>
            Footprint.Of(
                $"{{ objectives: any, shared: {{ {SharedIn(Steps + value)} }}, population: {{ size: 12 }}, steps: "
                    + $"[{Steps.Replace("$x", value)}] }}",
                Terrain,
                budgetIsDefault: true
            );
    }
}
