using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

[Component(
    "polynomial-mutation",
    "Moves some coordinates by δ·R, with R the range and δ of a density like (1 − |δ|)^η that ends at the bounds.",
    Source = "Deb, Goyal, Comput. Sci. Inform. 26(4), 1996"
)]
internal sealed class PolynomialMutation(PolynomialMutation.Options options, RunContext run) : Variation
{
    private const int MostPending = 64;

    internal sealed record Options
    {
        [Option("The distribution index η. Higher values give shorter steps.", Min = 0, Max = 1e6)]
        public double Index { get; init; } = 20;

        [Option("The probability that a coordinate mutates.", Min = 0, Max = 1, Default = "min(0.5, 1/D)")]
        public required Control Rate { get; init; }

        [Option("Whether δ ignores the bounds, so that a coordinate that passes one is clamped onto it.")]
        public bool Plain { get; init; }
    }

    // Few coordinates of a candidate mutate, so those of several are gathered to fill the lanes.
    private readonly (int Member, int Coordinate)[] _pending = new (int, int)[MostPending];
    private readonly Matrix _work = new(3, MostPending);

    private Row Places => _work[0];

    private Row Draws => _work[1];

    private Row Steps => _work[2];

    public override void Apply(Batch batch)
    {
        var rates = options.Rate.For(batch);
        ReadOnlySpan<double> lower = run.Space.Lower.Values,
            range = run.Space.Range.Values;
        var count = 0;
        foreach (var member in batch.Members)
        {
            var (rate, x) = (rates[member], batch.Candidates.Rows);
            var choice = batch.Random.Uniforms(range.Length).Values;
            for (var j = 0; j < choice.Length; j++)
            {
                if (choice[j] >= rate || range[j] == 0)
                {
                    continue;
                }

                // A draw below the rate is uniform below it, so it serves as u too.
                Draws.Values[count] = choice[j] / rate;
                Places.Values[count] = (x[member].Values[j] - lower[j]) / range[j];
                _pending[count++] = (member, j);
                if (count == MostPending)
                {
                    Mutate(x, count);
                    count = 0;
                }
            }
        }

        Mutate(batch.Candidates.Rows, count);
    }

    private void Mutate(Matrix candidates, int count)
    {
        Row places = Places,
            draws = Draws,
            steps = Steps;
        var (power, root) = (options.Index + 1, 1 / (options.Index + 1));
        for (var b = 0; b * Lanes.Count < count; b++)
        {
            // A step up is the mirror image of a step down.
            Lanes down = draws[b] <= 0.5,
                u = Min(draws[b], 1 - draws[b]),
                behind = Clamp(Select(down, 1 - places[b], places[b]), 0, 1);
            var beyond = options.Plain ? 0 : LaneMath.Pow(behind, power);
            var length = 1 - LaneMath.Pow((2 * u) + ((1 - (2 * u)) * beyond), root);
            steps[b] = Select(down, -length, length);
        }

        var space = run.Space;
        for (var k = 0; k < count; k++)
        {
            var (member, j) = _pending[k];
            ref var x = ref candidates[member].Values[j];
            x = Math.Clamp(x + (steps.Values[k] * space.Range.Values[j]), space.Lower.Values[j], space.Upper.Values[j]);
        }
    }
}
