namespace Swarm.Sdk;

/// <summary>The groups into which a <see cref="Split"/> has divided another.</summary>
public sealed class Partition
{
    private readonly RunContext _run;
    private readonly List<Group> _groups = [];

    internal Partition(RunContext run) => _run = run;

    /// <summary>The number of groups.</summary>
    public int Count { get; private set; }

    /// <summary>One group.</summary>
    public Group this[int index] =>
        index < Count ? _groups[index] : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Adds a group of these members, and returns it so that more can join.</summary>
    public Group Add(ReadOnlySpan<int> members)
    {
        if (Count == _groups.Count)
        {
            _groups.Add(new Group(_run));
        }

        var group = _groups[Count++];
        group.Set(members);
        return group;
    }

    internal void Clear() => Count = 0;
}
