using System.Text.Json.Nodes;
using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;

namespace Swarm.Studies.Ablation;

/// <summary>The mean value of each of a recipe's controls in a pilot run, at which an ablation freezes it.</summary>
internal sealed class ControlAverages
{
    private readonly Dictionary<SourceLocation, Tally> _tallies = [];

    public ControlAverages(
        SwarmHost host,
        Recipe recipe,
        ProblemPlan problem,
        long budget,
        CancellationToken cancellation
    )
    {
        AlgorithmPlan Watching(Predicate<SourceLocation> isWatched)
        {
            var scope = new BindingScope
            {
                Dimension = problem.Dimension,
                Budget = budget,
                WrapControl = (setting, control) => isWatched(setting.Location) ? Watch(setting, control) : control,
            };
            var parameters = new Setting(recipe.Root.Location);
            return new(recipe.Name, RecipeBlueprint.Bind(recipe, parameters, host.Catalogue, scope, new Faults()));
        }

        // A component may need a control of one kind, such as a history. Neither a watcher nor a number can stand in.
        bool CanBeWatched(SourceLocation control)
        {
            try
            {
                host.Run(new RunRequest(Watching(control.Equals), problem, Budget: 1, Seed: 1), cancellation);
                return true;
            }
            catch (InputException)
            {
                return false;
            }
        }

        Watching(_ => true);
        var watched = _tallies.Keys.ToList().Where(CanBeWatched).ToHashSet();
        _tallies.Clear();
        host.Run(new RunRequest(Watching(watched.Contains), problem, budget, Seed: 1), cancellation);
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Null for a control that never varied.</summary>
    public double? Of(Setting control) =>
        _tallies.GetValueOrDefault(control.Location) is { Varies: true } tally && double.IsFinite(tally.Mean)
            ? tally.Mean
            : null;

    private FactoryBlueprint Watch(Setting setting, Blueprint control)
    {
        _tallies.TryAdd(setting.Location, new Tally());
        return new FactoryBlueprint(
            composer => new Watched((Control)control.Build(composer)!, _tallies[setting.Location]),
            new JsonObject()
        );
    }

    private sealed class Tally
    {
        private long _count;

        public double Mean { get; private set; }

        public bool Varies { get; private set; }

        public double Add(double value)
        {
            Varies |= _count > 0 && value != Mean;
            Mean += (value - Mean) / ++_count;
            return value;
        }
    }

    private sealed class Watched(Control control, Tally tally) : Control
    {
        public override double Next(RunContext run) => tally.Add(control.Next(run));

        protected override void Fill(Batch batch, Span<double> values)
        {
            var inner = control.For(batch);
            foreach (var member in batch.Members)
            {
                values[member] = tally.Add(inner[member]);
            }
        }
    }
}
