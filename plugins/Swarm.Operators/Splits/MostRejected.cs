namespace Swarm.Operators.Splits;

[Component(
    "most-rejected",
    "Two groups: the one member with the most rejected candidates in a row, if those reach a limit, and the others.",
    Source = "Karaboga, Basturk, J. Global Optim. 39(3), 2007"
)]
internal sealed class MostRejected : Split
{
    private readonly Options _options;
    private readonly Column<long> _rejections;

    public MostRejected(Options options, RunContext run)
    {
        (_options, _rejections) = (options, run.Population.AddColumn<long>());
        run.BatchJudged += Tally;
    }

    internal sealed record Options
    {
        [Option("The fewest rejections that put it in the first group.", Min = 1)]
        public required long Limit { get; init; }
    }

    public override int? Count => 2;

    protected override void Assign(Group group, Partition parts)
    {
        var (stalest, most) = (-1, _options.Limit - 1);
        foreach (var member in group.Members)
        {
            (stalest, most) = _rejections[member] > most ? (member, _rejections[member]) : (stalest, most);
        }

        var (first, others) = (parts.Add([]), parts.Add([]));
        foreach (var member in group.Members)
        {
            (member == stalest ? first : others).Add(member);
        }
    }

    private void Tally(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            _rejections[member] = batch.Outcome(member).HasFlag(Outcomes.Accepted) ? 0 : _rejections[member] + 1;
        }
    }
}
