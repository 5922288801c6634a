namespace Swarm.Operators.Observers;

[Component("leader", "The label of the step, and so of the group, that found the best point so far.")]
internal sealed class Leader : Observer
{
    public override void Observe(RunContext run, Notes notes) => notes.Add($"leader: {notes.FinderOfBest}", 1);
}
