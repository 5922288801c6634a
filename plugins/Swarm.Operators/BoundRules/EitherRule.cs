namespace Swarm.Operators.BoundRules;

[Component("either", "One of two bound rules, by a coin for each candidate.")]
internal sealed class EitherRule(EitherRule.Options options) : BoundRule
{
    internal sealed record Options
    {
        [Option("The first rule.")]
        public required BoundRule First { get; init; }

        [Option("The second rule.")]
        public required BoundRule Second { get; init; }

        [Option("The probability of the first.", Min = 0, Max = 1, Default = "0.5")]
        public required Control Probability { get; init; }
    }

    public override bool Repair(Batch batch, int member) =>
        (batch.Random.Uniform() < options.Probability.For(batch)[member] ? options.First : options.Second).Repair(
            batch,
            member
        );
}
