using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Plugins;

namespace Swarm.Hosting.Conformance;

/// <summary>Components that hand another one only some of the members, and see whether it touches the rest.</summary>
internal static class Fences
{
    public static Plugin Plugin()
    {
        var plugin = new Plugin("conformance", typeof(Fences).Assembly.Location, PluginFinder.BuiltIn);
        (string Name, Type Type)[] fences =
        [
            ("fenced-step", typeof(FencedStep)),
            ("fenced-variation", typeof(FencedVariation)),
            ("fenced-selection", typeof(FencedSelection)),
            ("fenced-survival", typeof(FencedSurvival)),
            ("fenced-observer", typeof(FencedObserver)),
        ];
        foreach (var (name, type) in fences)
        {
            var declaration = new ComponentAttribute(name, "Watches another component.");
            plugin.Components.Add(CatalogueEntry.Of(type, declaration, [], plugin));
        }

        return plugin;
    }

    /// <exception cref="BrokenRuleException">The work changed a member who is not inside.</exception>
    public static void Guard(Population population, ReadOnlySpan<int> inside, Action work) =>
        Guard(population, inside, Columns(population), work);

    private static void Guard(
        Population population,
        ReadOnlySpan<int> inside,
        (string Name, Matrix Rows)[] columns,
        Action work
    )
    {
        var (count, members) = (population.Count, inside.ToArray());
        var before = columns
            .SelectMany(column =>
                Enumerable
                    .Range(0, count)
                    .Except(members)
                    .Select(member => (column, member, Values: column.Rows[member].Values.ToArray()))
            )
            .ToList();
        work();

        // A step that resizes the population renumbers its members.
        foreach (var (column, member, values) in population.Count == count ? before : [])
        {
            if (!column.Rows[member].Values.SequenceEqual(values))
            {
                throw new BrokenRuleException(
                    $"group: it changed the {column.Name} of member {member}, "
                        + (
                            members.Length == 0
                                ? "but may only read."
                                : "who is not in its group. Index by Members, not from 0."
                        )
                );
            }
        }
    }

    private static (string, Matrix)[] Columns(Population population) =>
        [
            ("position", population.Position.Rows),
            ("personal best", population.PersonalBest.Rows),
            ("velocity", population.Velocity),
        ];

    private sealed class FencedStep(FencedStep.Options options, RunContext run) : Step
    {
        private readonly Group _inside = new(run);

        internal sealed record Options
        {
            [Option("The step.")]
            public required Step Inner { get; init; }
        }

        public override void Apply(Group group)
        {
            _inside.Set(group.Members[(group.Count / 3)..]);
            try
            {
                Guard(run.Population, _inside.Members, () => options.Inner.Apply(_inside));
            }
            catch (InvalidOperationException)
            {
                // That is how a step such as 'resize' refuses a part of the population. It must then work on the whole.
                options.Inner.Apply(group);
            }
        }
    }

    private sealed class FencedVariation(FencedVariation.Options options) : Variation
    {
        internal sealed record Options
        {
            [Option("The variation.")]
            public required Variation Inner { get; init; }
        }

        public override void Apply(Batch batch) =>
            Guard(
                batch.Population,
                batch.Members,
                [("candidate", batch.Candidates.Rows), .. Columns(batch.Population)],
                () => options.Inner.Apply(batch)
            );
    }
}
