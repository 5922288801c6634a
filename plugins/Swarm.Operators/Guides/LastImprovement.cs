namespace Swarm.Operators.Guides;

[Component(
    "last-improvement",
    "The member's latest position that was better than the one before it. Unlike the personal best, it can get worse.",
    Source = "Li, Shi, Deng, Hu, Appl. Soft Comput. 121, 2022"
)]
internal sealed class LastImprovement : Guide
{
    private readonly Matrix _points;
    private readonly Column<bool> _hasMoved;

    public LastImprovement(RunContext run)
    {
        (_points, _hasMoved) = (run.Population.AddVectors(), run.Population.AddColumn<bool>());
        run.BatchJudged += Remember;
    }

    public override Row Pick(Batch batch, int member) =>
        _hasMoved[member] ? _points[member] : batch.Population.Position[member];

    private void Remember(Batch batch)
    {
        if (batch.Incumbents != batch.Population.Position)
        {
            return;
        }

        foreach (var member in batch.Members)
        {
            var improved = batch.Outcome(member).HasFlag(Outcomes.Improved | Outcomes.Accepted);
            if (improved || !_hasMoved[member])
            {
                _points[member].CopyFrom((improved ? batch.Candidates : batch.Incumbents)[member]);
                _hasMoved[member] = true;
            }
        }
    }
}
