namespace Swarm.Operators.Controls;

[Component("uniform", "A uniform random number.")]
internal sealed class UniformControl(UniformControl.Options options) : RandomControl(options, options.From, options.To)
{
    internal sealed record Options : RandomControlOptions
    {
        [Option("The lower end.", Default = "0", IsValue = true)]
        public required Control From { get; init; }

        [Option("The upper end.", Default = "1", IsValue = true)]
        public required Control To { get; init; }
    }

    protected override double Sample(RunContext run) =>
        run.Random.Uniform(options.From.Next(run), options.To.Next(run));
}
