namespace Swarm.Sdk;

/// <summary>Some members of the population, in an order.</summary>
/// <param name="run">The run whose population it views.</param>
public sealed class Group(RunContext run)
{
    private int[] _members = [];

    /// <summary>The run.</summary>
    public RunContext Run { get; } = run;

    /// <summary>The number of members.</summary>
    public int Count { get; private set; }

    /// <summary>The members' numbers.</summary>
    public ReadOnlySpan<int> Members => _members.AsSpan(0, Count);

    /// <summary>Adds a member at the end.</summary>
    public void Add(int member)
    {
        Buffers.Reserve(ref _members, Count + 1);
        _members[Count++] = member;
    }

    /// <summary>Replaces the members, and returns them for sorting or shuffling in place.</summary>
    public Span<int> Set(ReadOnlySpan<int> members)
    {
        if (members.Length > _members.Length)
        {
            _members = new int[Math.Max(members.Length, 2 * _members.Length)];
        }

        members.CopyTo(_members);
        Count = members.Length;
        return _members.AsSpan(0, Count);
    }

    /// <summary>
    /// Replaces the members with those of a group, from the best to the worst in a layer, and returns them.
    /// </summary>
    public Span<int> Rank(Group group, Points layer)
    {
        var ranked = Set(group.Members);
        layer.Sort(ranked);
        return ranked;
    }
}
