namespace Swarm.Algorithms.Steps;

[Component(
    "resize",
    "Shrinks the population by dropping its worst members.",
    Source = "Tanabe, Fukunaga, IEEE CEC 2014"
)]
internal sealed class Resize(Resize.Options options, RunContext run) : Step
{
    // A gradual reduction drops a member or two at a time, and seeking those is cheaper than ranking all.
    private const int MostToSeek = 8;

    internal sealed record Options
    {
        [Option("The size that it should have now, rounded. It never grows.", Min = 1)]
        public required Control To { get; init; }

        [Option("The layer by which members are ranked.", Default = "position")]
        public required Points By { get; init; }
    }

    private readonly Group _survivors = new(run);

    public override void Apply(Group group)
    {
        if (group != run.Population.All)
        {
            throw new InvalidOperationException("'resize' renumbers the members, so it cannot stand inside a split.");
        }

        var size = Math.Max(1, Math.Round(options.To.Next(run), MidpointRounding.AwayFromZero));
        if (size < group.Count)
        {
            run.Population.Keep(
                group.Count - size <= MostToSeek
                    ? WithoutWorst(group, (int)size)
                    : _survivors.Rank(group, options.By)[..(int)size]
            );
        }
    }

    private Span<int> WithoutWorst(Group group, int size)
    {
        var members = _survivors.Set(group.Members);
        for (; members.Length > size; members = members[..^1])
        {
            var place = members.IndexOf(options.By.WorstOf(members));
            members[(place + 1)..].CopyTo(members[place..]);
        }

        return members;
    }
}
