namespace Swarm.Operators.Splits;

[Component("by-index", "Fixed groups of consecutive members.")]
internal sealed class ByIndex(SizeOptions options) : Split
{
    private readonly int _groups = options.CountGroups();

    public override int? Count => _groups;

    protected override void Assign(Group group, Partition parts) =>
        options.Cut(group.Members, _groups, parts, group.Run);
}
