namespace Swarm.Operators.Controls;

[Component("normal", "A normal random number.")]
internal sealed class NormalControl(NormalControl.Options options)
    : TruncatedControl(options, options.Mean, options.Deviation)
{
    internal sealed record Options : TruncationOptions
    {
        [Option("The mean.", Default = "0")]
        public required Control Mean { get; init; }

        [Option("The standard deviation.", Min = 0, Default = "1")]
        public required Control Deviation { get; init; }
    }

    protected override double SampleFreely(RunContext run) =>
        options.Mean.Next(run) + (options.Deviation.Next(run) * run.Random.Normal());
}
