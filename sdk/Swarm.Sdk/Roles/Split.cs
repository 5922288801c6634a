namespace Swarm.Sdk;

/// <summary>Decides which members form which group.</summary>
public abstract class Split : Component
{
    private Partition? _parts;

    /// <summary>
    /// The number of groups, if it is the same for every population. It lets a recipe be checked before it runs.
    /// </summary>
    public virtual int? Count => null;

    /// <summary>Divides a group. The result is valid until this split divides again.</summary>
    public Partition Divide(Group group)
    {
        _parts ??= new Partition(group.Run);
        _parts.Clear();
        Assign(group, _parts);
        return _parts;
    }

    /// <summary>
    /// Adds the parts in order, and puts each member of the group in at most one. A part may stay empty.
    /// </summary>
    protected abstract void Assign(Group group, Partition parts);
}
