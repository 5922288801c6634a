using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

[Component(
    "phasor-flight",
    "x ← x + |cos θ|^(2 sin θ)·(p − x) + |sin θ|^(2 cos θ)·(g − x). Then the member's angle θ grows by "
        + "2π·turn·|sin θ + cos θ|, and cos²θ of the range limits the next step.",
    Source = "Ghasemi, Akbari, Rahimnejad, Razavi, Ghavidel, Li, Soft Comput. 23(19), 2019"
)]
internal sealed class PhasorFlight(PhasorFlight.Options options, RunContext run) : Variation
{
    private const double FirstLimit = 0.5;

    internal sealed record Options
    {
        [Option("The factor in the angle's step.", Min = 0)]
        public double Turn { get; init; } = 2;

        [Option("Whether an angle limits the step of whichever member moves next, and not its own member's.")]
        public bool SharedLimit { get; init; } = true;

        [Option("The shared attractor g.", Default = "global-best")]
        public required Guide Social { get; init; }
    }

    private readonly Column<Phase?> _phases = run.Population.AddColumn<Phase?>();
    private double _lastLimit = FirstLimit;

    public override void Apply(Batch batch)
    {
        var bests = batch.Population.PersonalBest;
        var socials = options.Social.For(batch);
        var range = run.Space.Range;
        foreach (var member in batch.Members)
        {
            var (turns, sin, cos, limit) =
                _phases[member] ?? Phase.At(batch.Random.Uniform()) with { Limit = FirstLimit };
            Row x = batch.Candidates[member],
                v = batch.Population.Velocity[member],
                p = bests[member],
                g = socials[member];
            Lanes cognitive = Power(cos, 2 * sin),
                social = Power(sin, 2 * cos),
                share = options.SharedLimit ? _lastLimit : limit;
            for (var b = 0; b < x.Blocks; b++)
            {
                var most = share * range[b];
                v[b] = Clamp(MultiplyAdd(cognitive, p[b] - x[b], social * (g[b] - x[b])), -most, most);
                x[b] += v[b];
            }

            var next = Phase.At(turns + (options.Turn * Math.Abs(sin + cos)));
            (_phases[member], _lastLimit) = (next, next.Limit);
        }
    }

    // Kept finite, since infinity times a distance of 0 is not a number.
    private static double Power(double factor, double exponent) =>
        ScalarMath.Pow(Math.Max(Math.Abs(factor), 1e-100), exponent);

    private readonly record struct Phase(double Turns, double Sin, double Cos, double Limit)
    {
        public static Phase At(double turns)
        {
            var (sin, cos) = (LaneMath.SinTurns(turns)[0], LaneMath.CosTurns(turns)[0]);
            return new(turns - Math.Floor(turns), sin, cos, cos * cos);
        }
    }
}
