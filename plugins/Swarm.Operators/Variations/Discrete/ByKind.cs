using Swarm.Operators.Fronts;
using Swarm.Operators.LocalSearches.Discrete;

namespace Swarm.Operators.Variations.Discrete;

[Component(
    "by-kind",
    "Gives each kind of variable its own variations, so that a recipe for real numbers suits every problem. Where "
        + "there are several kinds, a candidate changes in a random, non-empty set of them."
)]
internal sealed class ByKind : Variation
{
    // With fewer values than this, a move of a few per cent of the range changes nothing.
    private const int FewLevels = 10;

    private readonly (Variation[] Variations, int[] Own)[] _kinds;
    private readonly bool _isOneKind;
    private readonly Matrix _before;

    // One bit for each kind. To change all at once would nearly always spoil one of them.
    private readonly Room<int> _changing = new();

    public ByKind(Options options, RunContext run)
    {
        var variables = new DiscreteVariables(run);
        int[] choices = [.. variables.Integers.Where(j => variables.IsUnordered(j) || variables.Levels(j) < FewLevels)];
        int[] numbers = [.. variables.Reals, .. variables.Integers.Except(choices)];
        int[] keys = [.. variables.Permutations.SelectMany(one => one)];
        (Variation[] Variations, int[] Own)[] kinds =
            [(options.Numbers, numbers), (options.Choices, choices), (options.Permutations, keys)];
        _kinds = [.. kinds.Where(kind => kind.Own.Length > 0 && kind.Variations.Length > 0)];
        _isOneKind = _kinds.Length == 1 && kinds.Count(kind => kind.Own.Length > 0) == 1;
        _before = new Matrix(0, run.Space.Dimension);
    }

    internal sealed record Options
    {
        [Option("For real variables, and those with ten or more values in an order.")]
        public required Variation[] Numbers { get; init; }

        [Option(
            "For binaries, names, and variables with fewer values.",
            Default = "[uniform-crossover, discrete-mutation]"
        )]
        public required Variation[] Choices { get; init; }

        [Option(
            "For permutations.",
            Default = "[{ use: order-crossover, probability: 0.3 }, "
                + "{ use: one-of, with: [inversion-mutation, swap-mutation, insertion-mutation] }]"
        )]
        public required Variation[] Permutations { get; init; }
    }

    public override void Apply(Batch batch)
    {
        if (_isOneKind)
        {
            Apply(_kinds[0].Variations, batch);
            return;
        }

        _before.Resize(batch.Members.Length);
        var sets = _changing.For(batch.Members.Length);
        foreach (ref var set in sets)
        {
            set = 1 + batch.Random.Index((1 << _kinds.Length) - 1);
        }

        for (var kind = 0; kind < _kinds.Length; kind++)
        {
            ApplyKind(kind, batch, sets);
        }
    }

    private static void Apply(Variation[] variations, Batch batch)
    {
        foreach (var variation in variations)
        {
            variation.Apply(batch);
        }
    }

    // The variations see every candidate, since a crossover pairs them. What they should not have changed is undone.
    private void ApplyKind(int kind, Batch batch, ReadOnlySpan<int> sets)
    {
        var members = batch.Members;
        for (var k = 0; k < members.Length; k++)
        {
            _before[k].CopyFrom(batch.Candidates[members[k]]);
        }

        Apply(_kinds[kind].Variations, batch);
        for (var k = 0; k < members.Length; k++)
        {
            var x = batch.Candidates[members[k]];
            foreach (var j in ((sets[k] >> kind) & 1) == 1 ? _kinds[kind].Own : [])
            {
                _before[k].Values[j] = x.Values[j];
            }

            x.CopyFrom(_before[k]);
        }
    }
}
