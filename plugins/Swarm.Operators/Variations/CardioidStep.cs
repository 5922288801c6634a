namespace Swarm.Operators.Variations;

[Component(
    "cardioid-step",
    "ℓ ± (intensity·I·ℓ + weight·U·(ℓ − x)·|cos 2πU·(1 − cos 2πU)|), where I = U·‖x − next member‖²/(4π‖x − ℓ‖²). "
        + "The first term grows with ℓ's distance from the origin.",
    Source = "Hashim, Houssein, Hussain, Mabrouk, Al-Atabany, Math. Comput. Simul. 192, 2022"
)]
internal sealed class CardioidStep(CardioidStep.Options options, RunContext run) : Variation
{
    // The source adds this to every difference, so that I is finite for the member that sits at ℓ.
    private const double Epsilon = 2.220446049250313e-16;

    internal sealed record Options
    {
        [Option("The centre ℓ.", Default = "global-best")]
        public required Guide Around { get; init; }

        [Option("The weight of the second term.", Default = "1")]
        public required Control Weight { get; init; }

        [Option("The weight β of the first term.")]
        public double Intensity { get; init; } = 6;
    }

    private readonly Column<int> _next = run.Population.AddColumn<int>();

    public override void Apply(Batch batch)
    {
        var centres = options.Around.For(batch);
        var ring = batch.Group.Members;
        for (var place = 0; place < ring.Length; place++)
        {
            _next[ring[place]] = ring[place + 1 < ring.Length ? place + 1 : 0];
        }

        var random = batch.Random;
        var weights = options.Weight.For(batch);
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                l = centres[member];
            var intensity =
                options.Intensity
                * random.Uniform()
                * SquaredGap(x, batch.Parents[_next[member]])
                / (4 * Math.PI * SquaredGap(x, l));
            Lanes sign = random.Uniform() < 0.5 ? -1 : 1;
            Row u = random.Uniforms(x.Length),
                first = random.Uniforms(x.Length),
                second = random.Uniforms(x.Length);
            for (var b = 0; b < x.Blocks; b++)
            {
                var cardioid = Lanes.Abs(LaneMath.CosTurns(first[b]) * (1 - LaneMath.CosTurns(second[b])));
                x[b] = l[b] + (sign * ((intensity * l[b]) + (weights[member] * u[b] * (l[b] - x[b]) * cardioid)));
            }
        }
    }

    private static double SquaredGap(Row a, Row b)
    {
        ReadOnlySpan<double> x = a.Values,
            y = b.Values;
        var sum = 0.0;
        for (var j = 0; j < x.Length; j++)
        {
            var gap = x[j] - y[j] + Epsilon;
            sum += gap * gap;
        }

        return sum;
    }
}
