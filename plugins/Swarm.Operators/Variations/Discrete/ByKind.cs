using Swarm.Operators.LocalSearches.Discrete;

namespace Swarm.Operators.Variations.Discrete;

[Component(
    "by-kind",
    "Gives each kind of variable its own variations, and undoes what those do to the others. So a recipe for real "
        + "numbers suits every problem."
)]
internal sealed class ByKind : Variation
{
    // With fewer values than this, a move of a few per cent of the range changes nothing.
    private const int FewLevels = 10;

    private readonly (Variation[] Variations, int[] Others)[] _kinds;
    private readonly Matrix _before;

    public ByKind(Options options, RunContext run)
    {
        var variables = new DiscreteVariables(run);
        int[] choices = [.. variables.Integers.Where(j => variables.IsUnordered(j) || variables.Levels(j) < FewLevels)];
        int[] numbers = [.. variables.Reals, .. variables.Integers.Except(choices)];
        int[] keys = [.. variables.Permutations.SelectMany(one => one)];
        (Variation[] Variations, int[] Own)[] kinds =
        [
            (options.Numbers, numbers),
            (options.Choices, choices),
            (options.Permutations, keys),
        ];
        int[] all = [.. numbers, .. choices, .. keys];
        _kinds =
        [
            .. kinds
                .Where(kind => kind.Own.Length > 0)
                .Select(kind => (kind.Variations, all.Except(kind.Own).ToArray())),
        ];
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
        foreach (var (variations, others) in _kinds)
        {
            var guarded = others.Length > 0 ? batch.Members : [];
            _before.Resize(guarded.Length);
            for (var k = 0; k < guarded.Length; k++)
            {
                _before[k].CopyFrom(batch.Candidates[guarded[k]]);
            }

            foreach (var variation in variations)
            {
                variation.Apply(batch);
            }

            for (var k = 0; k < guarded.Length; k++)
            {
                Span<double> x = batch.Candidates[guarded[k]].Values,
                    before = _before[k].Values;
                foreach (var j in others)
                {
                    x[j] = before[j];
                }
            }
        }
    }
}
