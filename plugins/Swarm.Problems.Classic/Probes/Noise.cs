namespace Swarm.Problems.Classic.Probes;

[Component(
    "probe/noise",
    "Uniform noise on [0, 1]: no point is likelier than another to be the best, so where a search ends shows its "
        + "own bias.",
    Source = "Kononova, Corne, De Wilde, Shneer, Caraffini, Inf. Sci. 298, 2015",
    Withdrawn = true
)]
internal sealed class Noise(Noise.Options options) : PointProblem
{
    internal sealed record Options
    {
        [Option("The number of variables.", Min = 1, Max = 100_000)]
        public int Dimension { get; init; } = 30;
    }

    public override IReadOnlyList<Variable> Variables { get; } = Variable.Box(options.Dimension, 0, 1);

    public override double Cost => 2.0 * options.Dimension;

    // A hash of the coordinates' bits, so that a point keeps its value while its nearest neighbour's is unrelated.
    protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        var hash = 0x9E3779B97F4A7C15;
        foreach (var coordinate in x)
        {
            hash = (hash ^ BitConverter.DoubleToUInt64Bits(coordinate)) * 0xBF58476D1CE4E5B9;
            hash = (hash ^ (hash >> 29)) * 0x94D049BB133111EB;
            hash ^= hash >> 32;
        }

        return Math.ScaleB(hash >> 11, -53);
    }
}
