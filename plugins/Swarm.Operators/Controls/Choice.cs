namespace Swarm.Operators.Controls;

[Component("choice", "One of a list of numbers, by default at random.")]
internal sealed class Choice(Choice.Options options) : Control
{
    internal sealed record Options
    {
        [Option("The numbers.", IsValue = true)]
        public required double[] Of { get; init; }

        [Option(
            "A number in [0, 1] that picks one. Choices that share it pick the same place, which keeps pairs together.",
            Min = 0,
            Max = 1,
            Default = "uniform"
        )]
        public required Control Pick { get; init; }
    }

    private readonly double[] _numbers =
        options.Of.Length > 0 ? options.Of : throw new InputException("Give at least one number.") { Option = "Of" };

    public override double Next(RunContext run) => At(options.Pick.Next(run));

    protected override void Fill(Batch batch, Span<double> values)
    {
        var picks = options.Pick.For(batch);
        foreach (var member in batch.Members)
        {
            values[member] = At(picks[member]);
        }
    }

    private double At(double pick) => _numbers[Math.Clamp((int)(pick * _numbers.Length), 0, _numbers.Length - 1)];
}
