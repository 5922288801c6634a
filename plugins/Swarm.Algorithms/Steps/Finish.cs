namespace Swarm.Algorithms.Steps;

[Component("finish", "Ends the run, with budget left, and says why.", Finishes = true)]
internal sealed class Finish(Finish.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("The reason, in words that go on from 'it stopped because'.")]
        public required string Because { get; init; }
    }

    public override void Apply(Group group) => run.Finish(options.Because);
}
