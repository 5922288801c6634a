namespace Swarm.Operators.Splits;

[Component(
    "success-ratio",
    "Two groups by rank. A group's share is its share of the personal bests that the last moves improved.",
    Source = "Meng, Zhong, Mao, Liang, Inf. Sci., 2022"
)]
internal sealed class SuccessRatio : RatioSplit
{
    private int _ofFirst;
    private int _ofAll;

    public SuccessRatio(RatioOptions options, RunContext run)
        : base(options, run) => run.BatchJudged += Tally;

    protected override double? NewRatio()
    {
        var ratio = _ofAll > 0 ? (double)_ofFirst / _ofAll : (double?)null;
        (_ofFirst, _ofAll) = (0, 0);
        return ratio;
    }

    private void Tally(Batch batch)
    {
        if (batch.Incumbents != batch.Population.Position)
        {
            return;
        }

        foreach (var member in batch.Members)
        {
            if (batch.Outcome(member).HasFlag(Outcomes.NewPersonalBest))
            {
                // Inside another split, the member may be in neither group.
                var isFirst = First.Contains(member);
                _ofFirst += isFirst ? 1 : 0;
                _ofAll += isFirst || Second.Contains(member) ? 1 : 0;
            }
        }
    }
}
