using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

[Component(
    "simulated-binary-crossover",
    "SBX: in a crossed coordinate the children lie at the parents' mean ± β·d/2, with d their distance and β a random "
        + "spread near 1. A coin decides which child gets which.",
    Source = "Deb, Agrawal, Complex Syst. 9(2), 1995"
)]
internal sealed class SimulatedBinaryCrossover(SimulatedBinaryCrossover.Options options, RunContext run)
    : PairCrossover(options, run)
{
    private const double LeastDistance = 1e-14;

    // Taking e to this power from 2 leaves 2.
    private const double Negligible = -38;

    internal sealed record Options : PairOptions
    {
        [Option("The distribution index η. Higher values keep children nearer to their parents.", Min = 0, Max = 1e6)]
        public double Index { get; init; } = 15;

        [Option("The probability that a coordinate of a crossed pair is crossed.", Min = 0, Max = 1)]
        public double Rate { get; init; } = 0.5;

        [Option("Whether β ignores the bounds, so that children are clamped onto them and do not thin out near them.")]
        public bool Plain { get; init; }
    }

    private readonly Options _options = options;
    private readonly RunContext _run = run;
    private readonly double _farGap = (ScalarMath.Exp(-Negligible / (options.Index + 1)) - 1) / 2;
    private readonly Matrix _spreads = new(2, run.Space.Dimension);

    protected override void Cross(Row first, Row second)
    {
        Row lower = _run.Space.Lower,
            upper = _run.Space.Upper,
            choice = _run.Random.Uniforms(first.Length),
            u = _run.Random.Uniforms(first.Length);
        Row below = _spreads[0], above = _spreads[1];
        if (Narrow(below, first, second, lower, choice, u) | Narrow(above, first, second, upper, choice, u))
        {
            ToSpreads(above);
        }
        else
        {
            above = below;
        }

        ToSpreads(below);
        Lanes rate = _options.Rate;
        for (var b = 0; b < first.Blocks; b++)
        {
            Lanes low = Min(first[b], second[b]),
                high = Max(first[b], second[b]),
                distance = high - low;
            var lowChild = Clamp(0.5 * (low + high - (below[b] * distance)), lower[b], upper[b]);
            var highChild = Clamp(0.5 * (low + high + (above[b] * distance)), lower[b], upper[b]);

            // A draw below the rate is uniform below it, so it serves as the coin too.
            Lanes crossed = (choice[b] < rate) & (distance > LeastDistance),
                heads = choice[b] < 0.5 * rate;
            first[b] = Select(crossed, Select(heads, lowChild, highChild), first[b]);
            second[b] = Select(crossed, Select(heads, highChild, lowChild), second[b]);
        }
    }



    // The stages are separate short loops, in which the processor overlaps the long chains of several blocks.

    /// <summary>
    /// uα with α = 2 − (1 + 2·gap/d)^−(η + 1), which leaves out the spreads that pass the bound. Returns false if α
    /// rounds to 2 in all crossed coordinates, which saves the power.
    /// </summary>
    private bool Narrow(Row shares, Row first, Row second, Row bound, Row choice, Row u)
    {
        Lanes isNear = 0;
        for (var b = 0; b < shares.Blocks && !_options.Plain; b++)
        {
            Lanes gap = Min(Abs(first[b] - bound[b]), Abs(second[b] - bound[b])), distance = Abs(first[b] - second[b]);
            isNear |= (choice[b] < _options.Rate) & (gap < _farGap * distance);
            shares[b] = 1 + (2 * gap / Max(distance, LeastDistance));
        }

        if (!Any(isNear))
        {
            for (var b = 0; b < shares.Blocks; b++)
            {
                shares[b] = 2 * u[b];
            }

            return false;
        }

        for (var b = 0; b < shares.Blocks; b++)
        {
            shares[b] = LaneMath.Log(shares[b]);
        }

        // The floor keeps results from underflowing, which is slow.
        Lanes power = -(_options.Index + 1);
        for (var b = 0; b < shares.Blocks; b++)
        {
            shares[b] = u[b] * (2 - LaneMath.Exp(Max(power * shares[b], Negligible)));
        }

        return true;
    }

    /// <summary>β = s^(1/(η + 1)) for a share s ≤ 1, else (2 − s)^(−1/(η + 1)).</summary>
    private void ToSpreads(Row shares)
    {
        Lanes power = 1 / (_options.Index + 1);
        for (var b = 0; b < shares.Blocks; b++)
        {
            shares[b] = Select(shares[b] <= 1, power, -power) * LaneMath.Log(Min(shares[b], 2 - shares[b]));
        }

        for (var b = 0; b < shares.Blocks; b++)
        {
            shares[b] = LaneMath.Exp(shares[b]);
        }
    }
}
