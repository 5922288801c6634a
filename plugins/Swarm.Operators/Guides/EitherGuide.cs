namespace Swarm.Operators.Guides;

[Component("either", "One of two guides, by a coin for each member.")]
internal sealed class EitherGuide(EitherGuide.Options options) : Guide
{
    internal sealed record Options
    {
        [Option("The first guide.")]
        public required Guide First { get; init; }

        [Option("The second guide.")]
        public required Guide Second { get; init; }

        [Option("The probability of the first.", Min = 0, Max = 1, Default = "0.5")]
        public required Control Probability { get; init; }
    }

    private Picks _first;
    private Picks _second;

    public override void Prepare(Batch batch) =>
        (_first, _second) = (options.First.For(batch), options.Second.For(batch));

    public override Row Pick(Batch batch, int member) =>
        (batch.Random.Uniform() < options.Probability.For(batch)[member] ? _first : _second)[member];
}
