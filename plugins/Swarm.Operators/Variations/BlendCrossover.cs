namespace Swarm.Operators.Variations;

[Component(
    "blend-crossover",
    "BLX-α: each coordinate of a child is uniform between its parents', widened on both sides by α of their distance.",
    Source = "Eshelman, Schaffer, Foundations of Genetic Algorithms 2, 1993"
)]
internal sealed class BlendCrossover(BlendCrossover.Options options, RunContext run) : PairCrossover(options, run)
{
    internal sealed record Options : PairOptions
    {
        [Option("The widening α.", Min = 0, Max = 100)]
        public double Reach { get; init; } = 0.5;
    }

    private readonly RandomSource _random = run.Random;
    private readonly double _reach = options.Reach;

    protected override void Cross(Row first, Row second)
    {
        Row u = _random.Uniforms(first.Length),
            w = _random.Uniforms(first.Length);
        for (var b = 0; b < first.Blocks; b++)
        {
            Lanes middle = 0.5 * (first[b] + second[b]),
                width = (1 + (2 * _reach)) * Lanes.Abs(first[b] - second[b]);
            first[b] = middle + ((u[b] - 0.5) * width);
            second[b] = middle + ((w[b] - 0.5) * width);
        }
    }
}
