namespace Swarm.Operators.Controls;

[Component("limited", "A control cut to a range. Where the limits cross, the upper one holds.")]
internal sealed class Limited(Limited.Options options) : Control, IMadeOfControls
{
    internal sealed record Options
    {
        [Option("The control. If it learns, it learns from its values before the cut.")]
        public required Control Value { get; init; }

        [Option("The least value; by default there is none.")]
        public Control? AtLeast { get; init; }

        [Option("The greatest value; by default there is none.")]
        public Control? AtMost { get; init; }
    }

    public IEnumerable<Control?> Parts => [options.Value, options.AtLeast, options.AtMost];

    public override double Next(RunContext run) =>
        Cut(options.Value.Next(run), options.AtLeast?.Next(run), options.AtMost?.Next(run));

    protected override void Fill(Batch batch, Span<double> values)
    {
        var free = options.Value.For(batch);
        foreach (var member in batch.Members)
        {
            values[member] = Cut(free[member], options.AtLeast?.For(batch)[member], options.AtMost?.For(batch)[member]);
        }
    }

    private static double Cut(double value, double? least, double? most) =>
        Math.Min(Math.Max(value, least ?? double.NegativeInfinity), most ?? double.PositiveInfinity);
}
