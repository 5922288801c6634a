using Swarm.Operators.Sampling;

namespace Swarm.Operators.Variations;

[Component(
    "signed-step",
    "A step of random sign: base ± weight·U·a·(stretch·toward − x), with U for each coordinate.",
    Source = "Hashim, Hussain, Houssein, Mabrouk, Al-Atabany, Appl. Intell. 51(3), 2021"
)]
internal sealed class SignedStep(SignedStep.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("Where the step starts.", Default = "global-best")]
        public required Guide Base { get; init; }

        [Option("Where the step points, from x.", Default = "global-best")]
        public required Guide Toward { get; init; }

        [Option("The weight of the step.", Default = "1")]
        public required Control Weight { get; init; }

        [Option(
            "A factor of 'toward'. Unless it is 1, the step grows with the distance from the origin.",
            Default = "1"
        )]
        public required Control Stretch { get; init; }

        [Option("The vector a, a factor for each coordinate; by default 1.")]
        public Guide? Factors { get; init; }

        [Option("The probability of a minus.", Min = 0, Max = 1)]
        public double Minus { get; init; } = 0.5;

        [Option("How often the sign is drawn. With none it is plus.")]
        public Draw Sign { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var starts = options.Base.For(batch);
        var targets = options.Toward.For(batch);
        var factors = options.Factors?.For(batch);
        ReadOnlySpan<double> weights = options.Weight.For(batch),
            stretches = options.Stretch.For(batch);
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                start = starts[member],
                toward = targets[member];
            var a = factors is null ? new Factor(1) : new Factor(factors.Value[member]);
            var u = batch.Random.Uniforms(x.Length);
            var lot = Factor.Uniform(batch.Random, options.Sign, x.Length);
            for (var b = 0; b < x.Blocks; b++)
            {
                var step = weights[member] * u[b] * a[b] * ((stretches[member] * toward[b]) - x[b]);
                x[b] = start[b] + Lanes.Select(lot[b] < options.Minus, -step, step);
            }
        }
    }
}
