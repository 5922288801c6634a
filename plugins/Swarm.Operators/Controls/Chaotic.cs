namespace Swarm.Operators.Controls;

[Component(
    "chaotic",
    "base + amplitude·z, where z ← 4z(1 − z) once per generation and starts at random.",
    Source = "Feng, Teng, Wang, Yao, ICICIC 2007"
)]
internal sealed class Chaotic(Chaotic.Options options) : Schedule
{
    internal sealed record Options
    {
        [Option("The part that is not chaotic.", Default = "0")]
        public required Schedule Base { get; init; }

        [Option("The weight of z.")]
        public double Amplitude { get; init; } = 1;
    }

    private double? _z;
    private long _generation;

    public override double Next(RunContext run)
    {
        var z = _z ?? run.Random.Uniform();
        for (; _generation < run.Generation; _generation++)
        {
            z = 4 * z * (1 - z);
        }

        _z = z;
        return options.Base.Next(run) + (options.Amplitude * z);
    }
}
