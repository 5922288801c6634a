namespace Swarm.Operators.Acceptances;

[Component("sometimes", "Keeps a candidate that another rule would keep, but only by chance.")]
internal sealed class Sometimes(Sometimes.Options options, RunContext run) : Acceptance
{
    internal sealed record Options
    {
        [Option("The other rule.", Default = "if-not-worse")]
        public required Acceptance If { get; init; }

        [Option("How likely the candidate then is to be kept.", Min = 0, Max = 1)]
        public required Schedule Probability { get; init; }
    }

    public override bool Accepts(Fitness candidate, Fitness incumbent) =>
        options.If.Accepts(candidate, incumbent) && run.Random.Uniform() < options.Probability.Next(run);
}
