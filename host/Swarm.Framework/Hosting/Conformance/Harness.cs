using System.Reflection;
using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Conformance;

/// <summary>Writes the smallest configuration that puts a component to work.</summary>
internal static class Harness
{
    // Each generation evaluates something and stirs the population, whatever the component does.
    private const string Stir = "{ use: vary, with: [differential-mutation, binomial-crossover], accept: if-better }";

    /// <summary>A recipe around a component that is a part of an algorithm.</summary>
    /// <param name="entry">The component.</param>
    /// <param name="kind">The kind of problem that the recipe is for.</param>
    /// <param name="idle">Whether to leave an observer out of its step.</param>
    public static string Recipe(CatalogueEntry entry, BowlKind kind, bool idle)
    {
        var (role, node) = (entry.Role.Contract, Node(entry));
        var step = idle ? "fenced-observer" : StepAround(role, node);

        // Such a step is refused on a part of the population.
        var resizes = entry.Type?.GetCustomAttribute<ComponentAttribute>()?.Resizes == true;
        return $$"""
            population: { size: 18, initializer: {{(role == typeof(Initializer) ? node : "uniform")}} }
            constraints: {{(role == typeof(ConstraintHandler) ? node : "feasibility-rules")}}
            steps: [{{Stir}}, {{(resizes ? step : $"{{ use: fenced-step, inner: {step} }}")}}]
            {{(kind == BowlKind.TwoObjectives ? "objectives: any" : "")}}
            """;
    }

    /// <summary>The component with a plain value for each option that it requires.</summary>
    /// <exception cref="InputException">It requires an option for which there is no plain value.</exception>
    public static string Node(CatalogueEntry entry, params string[] more) =>
        $"{{ {string.Join(", ", [$"use: \"{entry.QualifiedName}\"", .. Required(entry.Options), .. more])} }}";

    public static string Parameters(CatalogueEntry entry) => $"{{ {string.Join(", ", Required(entry.Options))} }}";

    private static string StepAround(Type role, string node) =>
        role.Name switch
        {
            nameof(Step) => node,
            nameof(Variation) => Vary(node),
            nameof(Guide) => Vary($"{{ use: differential-mutation, differences: [{{ to: {node} }}] }}"),
            nameof(Control) => Vary($"{{ use: differential-mutation, scale: {node} }}"),
            nameof(BoundRule) => Vary("{ use: differential-mutation, scale: 2 }", $"bounds: {node}"),
            nameof(Acceptance) => Vary("differential-mutation", $"accept: {node}"),
            nameof(Split) => $"{{ use: split, by: {node}, each: [{Stir}] }}",
            nameof(Condition) => $"{{ use: when, if: {node}, steps: [{Stir}] }}",
            nameof(LocalSearch) => $"{{ use: refine, search: {node}, budget: 60 }}",
            nameof(Selection) => $"{{ use: fenced-selection, inner: {node} }}",
            nameof(Survival) => $"{{ use: fenced-survival, inner: {node} }}",
            nameof(Observer) => $"{{ use: fenced-observer, inner: {node} }}",
            _ => Stir,
        };

    private static string Vary(string variation, string more = "accept: if-better") =>
        $"{{ use: vary, with: [{{ use: fenced-variation, inner: {variation} }}], {more} }}";

    private static IEnumerable<string> Required(IEnumerable<OptionInfo> options) =>
        options.Where(option => option.Required).Select(option => $"{option.Name}: {Example(option, option.Type)}");

    private static string Example(OptionInfo option, Type type) =>
        type switch
        {
            { IsArray: true } => $"[{Example(option, type.GetElementType()!)}]",
            { GenericTypeArguments: [.., var inner] } => Example(option, inner),
            { IsEnum: true } => OptionInfo.Kebab(Enum.GetNames(type)[0]),
            _ when OptionInfo.Of(type) is { Count: > 0 } nested => $"{{ {string.Join(", ", Required(nested))} }}",
            _ => type.Name switch
            {
                nameof(Double) or nameof(Control) or nameof(Schedule) => Within(option, 0.5),
                nameof(Int32) or nameof(Int64) => Within(option, 4),
                nameof(Boolean) => "true",
                nameof(Points) or nameof(Guide) => "personal-best",
                nameof(Step) => Stir,
                nameof(Variation) => "differential-mutation",
                nameof(BoundRule) => "clamp",
                nameof(Acceptance) => "if-better",
                nameof(Split) => "{ use: by-index, first: 0.5 }",
                nameof(Condition) => "{ use: chance, probability: 0.5 }",
                nameof(LocalSearch) => "nelder-mead",
                nameof(Selection) => "tournament",
                nameof(Survival) => "plus",
                nameof(InnerAlgorithm) => "de",
                nameof(Initializer) => "uniform",
                nameof(ConstraintHandler) => "feasibility-rules",
                _ => throw new InputException($"It needs a value for '{option.Name}'."),
            },
        };

    private static string Within(OptionInfo option, double number) =>
        OptionInfo.Format(Math.Min(Math.Max(number, option.Declaration.Min), option.Declaration.Max))!;
}
