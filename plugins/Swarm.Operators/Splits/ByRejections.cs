namespace Swarm.Operators.Splits;

[Component(
    "by-rejections",
    "Two groups: the members whose candidates have been rejected often enough, which then count afresh, and the "
        + "others. A success does not reset the count."
)]
internal sealed class ByRejections : TwoWaySplit
{
    private readonly Options _options;
    private readonly Column<long> _rejections;

    public ByRejections(Options options, RunContext run)
    {
        (_options, _rejections) = (options, run.Population.AddColumn<long>());
        run.BatchJudged += Tally;
    }

    internal sealed record Options
    {
        [Option("The number of rejections that puts a member in the first group.", Min = 1)]
        public required long Limit { get; init; }
    }

    protected override bool Passes(Group group, int place)
    {
        ref var rejections = ref _rejections[group.Members[place]];
        var passes = rejections >= _options.Limit;
        rejections = passes ? 0 : rejections;
        return passes;
    }

    private void Tally(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            _rejections[member] += batch.Outcome(member).HasFlag(Outcomes.Accepted) ? 0 : 1;
        }
    }
}
