namespace Acme;

[Component("acme/open-box", "The box without a lid that holds a volume with the least material.")]
internal sealed class OpenBox(OpenBox.Options options) : PointProblem
{
    internal sealed record Options
    {
        [Option("The volume in m³.", Min = 0.1, Max = 100)]
        public double Volume { get; init; } = 4;
    }

    public override IReadOnlyList<Variable> Variables { get; } =
    [
        new("length", 0.1, 10) { Unit = "m" },
        new("width", 0.1, 10) { Unit = "m" },
        new("height", 0.1, 10) { Unit = "m" },
    ];

    public override int Inequalities => 1;

    // The best box is square, and half as high as wide.
    public override double? BestKnown => 3 * ScalarMath.Cbrt(4 * options.Volume * options.Volume);

    protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        var (length, width, height) = (x[0], x[1], x[2]);
        constraints[0] = options.Volume - (length * width * height);
        return (length * width) + (2 * height * (length + width));
    }
}
