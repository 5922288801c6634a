using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Composition;

/// <summary>
/// An algorithm inside another. It is checked with the rest of the recipe, but its own <c>budget</c> and
/// <c>restarts</c> are known only when it starts, so where its formulas use them it is bound again then.
/// </summary>
internal sealed class InnerBlueprint : Blueprint
{
    private const int MostRemembered = 256;

    private readonly ConcurrentDictionary<(long?, int?), Blueprint> _bound = [];
    private readonly AlgorithmChoice _choice;
    private readonly Catalogue _catalogue;
    private readonly BindingScope _scope;
    private readonly Lazy<Blueprint> _nominal;

    /// <summary>
    /// Binds a name, a path or a recipe written in place, with its parameters beside it or under <c>parameters</c>.
    /// </summary>
    public InnerBlueprint(Setting given, Catalogue catalogue, BindingScope outer, Faults faults)
    {
        var finder = (outer.Finder ?? new RecipeFinder(catalogue, faults)) with { Faults = faults };
        var (node, parameters) = (given.AsNode, new Parameters(outer));
        if (Recipe.IsInline(node))
        {
            _choice = finder.Find(
                node["parameters"] is { } own ? node.With("parameters", parameters.FillIn(own)) : node
            );
        }
        else
        {
            node = parameters.FillIn(node);
            var use = node["use"] ?? throw new InputException(KeyChecker.WhyNoUse(node, Role.Algorithm));
            var beside = node.Without("use", "parameters");
            _choice = finder.Find(use) with
            {
                Parameters = node["parameters"] is { Entries: null } odd
                    ? odd
                    : Extension.Merge(node["parameters"], beside),
            };
        }

        _catalogue = catalogue;
        _scope = new BindingScope
        {
            Dimension = outer.Dimension,
            Budget = outer.Budget,
            Restarts = 0,
            Finder = finder,
            Label = "",
            IsTrusted = outer.IsTrusted,
        };
        _nominal = outer.IsTrusted ? new(BindLate) : new(BindFirstTwoStarts(faults));
        Location = given.Location;
    }

    public string Name => _choice.Name;

    public SourceLocation Location { get; }

    public override IEnumerable<Blueprint> Children
    {
        get { yield return _nominal.Value; }
    }

    public override object Build(Composer composer)
    {
        var algorithm = new Inner(this, composer);
        if (!_scope.IsTrusted)
        {
            composer.Rehearsal?.Add(algorithm);
        }

        return algorithm;
    }

    /// <summary>
    /// The resolved algorithm, which is a recipe again. Where its formulas are worked out anew at each start, no one
    /// recipe says all: they then stand as they were written, beside their first values.
    /// </summary>
    public override JsonNode? ToJson() =>
        _nominal.Value.ToJson() is var first && _scope.Usage is { Budget: false, Restarts: false }
            ? first
            : new JsonObject
            {
                ["first"] = first,
                ["written"] = new JsonArray(
                    _choice.Recipe?.WithoutWords().Without("name").ToJson(),
                    _choice.Parameters.ToJson()
                ),
            };

    private Blueprint BindFirstTwoStarts(Faults faults)
    {
        var before = faults.Count;
        var first = _choice.Bind(_catalogue, _scope, faults);
        if (_scope.Usage.Restarts && faults.Count == before)
        {
            _choice.Bind(_catalogue, _scope with { Restarts = 1, Usage = new() }, faults);
        }

        return first;
    }

    private Blueprint BindLate()
    {
        var faults = new Faults();
        var bound = _choice.Bind(_catalogue, _scope, faults);
        faults.ThrowIfAny();
        return bound;
    }

    // A last scrap of budget, or a population that has doubled too often, can put a formula out of its range. The start
    // then has the values of the whole budget, or of the restart before.
    private Blueprint At(long? budget, int restarts)
    {
        var nominal = _nominal.Value;
        var key = (
            Budget: _scope.Usage.Budget ? budget : _scope.Budget,
            Restarts: _scope.Usage.Restarts ? restarts : 0
        );
        if (key == (_scope.Budget, 0))
        {
            return nominal;
        }

        if (_bound.TryGetValue(key, out var known))
        {
            return known;
        }

        var (faults, scope) = (
            new Faults(),
            _scope with
            {
                Budget = key.Budget,
                Restarts = key.Restarts,
                Usage = new(),
            }
        );
        var bound = _choice.Bind(_catalogue, scope, faults);
        bound =
            faults.Count == 0 ? bound
            : key.Budget != _scope.Budget ? At(_scope.Budget, restarts)
            : At(budget, Math.Min(restarts - 1, 64));
        return _bound.Count < MostRemembered ? _bound.GetOrAdd(key, bound) : bound;
    }

    private sealed class Inner(InnerBlueprint blueprint, Composer outer) : InnerAlgorithm
    {
        public override bool MayFinish =>
            blueprint
                .Descendants()
                .Any(part =>
                    part is RecipeBlueprint { HasStopRule: true } or ComponentBlueprint { Entry.MayFinish: true }
                );

        public override void Foresee(bool takesOver) => outer.Rehearsal?.Foresee(this, takesOver);

        protected override (Algorithm Algorithm, IDisposable Parts) Compose(RunContext run, int restarts)
        {
            var (composer, scope) = outer.Nest(run);
            var algorithm = (Algorithm)blueprint.At(run.Budget, restarts).Build(composer)!;
            Suitability.Check(algorithm, blueprint.Name, run.Space, blueprint._catalogue, blueprint.Location);
            composer.Rehearsal?.Perform(run);
            return (algorithm, scope);
        }
    }
}
