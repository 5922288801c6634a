namespace Swarm.Operators.Controls;

[Component("cauchy", "A Cauchy random number: mostly near its location, and now and then far from it.")]
internal sealed class CauchyControl(CauchyControl.Options options)
    : TruncatedControl(options, options.Location, options.Scale)
{
    internal sealed record Options : TruncationOptions
    {
        [Option("The median.", Default = "0")]
        public required Control Location { get; init; }

        [Option("The distance from the median within which half of the draws fall.", Min = 0, Default = "1")]
        public required Control Scale { get; init; }
    }

    protected override double SampleFreely(RunContext run) =>
        options.Location.Next(run) + (options.Scale.Next(run) * run.Random.Cauchy());
}
