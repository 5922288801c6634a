namespace Swarm.Operators.Splits;

internal enum Order
{
    BestFirst,
    WorstFirst,
}

[Component("by-rank", "Groups of members of like fitness.")]
internal sealed class ByRank(ByRank.Options options, RunContext run) : Split
{
    internal sealed record Options : SizeOptions
    {
        [Option("The layer by which members are ranked.", Default = "position")]
        public required Points Of { get; init; }

        [Option("Which end of the ranking the first group takes.")]
        public Order Order { get; init; }
    }

    private readonly Group _ranked = new(run);
    private readonly int _groups = options.CountGroups();

    public override int? Count => _groups;

    /// <summary>Fills <paramref name="ranked"/> with a group's members in an order of fitness.</summary>
    public static ReadOnlySpan<int> Rank(Group ranked, Group group, Points layer, Order order)
    {
        var members = ranked.Rank(group, layer);
        if (order == Order.WorstFirst)
        {
            members.Reverse();
        }

        return members;
    }

    protected override void Assign(Group group, Partition parts) =>
        options.Cut(Rank(_ranked, group, options.Of, options.Order), _groups, parts, run);
}
