namespace Swarm.Operators.Observers;

[Component("leader", "The label of the step that found the best point so far, and its group in a divide.")]
internal sealed class Leader : Observer
{
    public override void Observe(RunContext run, Notes notes) => notes.Add($"leader: {notes.FinderOfBest}", 1);
}
