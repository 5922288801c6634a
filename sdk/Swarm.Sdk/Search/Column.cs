namespace Swarm.Sdk;

/// <summary>Something stored per member, which follows the member when the population changes size.</summary>
internal interface IColumn
{
    void Resize(int count);

    void Move(int from, int to);
}

/// <summary>
/// One value per member, from <see cref="Population.AddColumn{T}"/>. A new member's is the type's default.
/// </summary>
public sealed class Column<T> : IColumn
{
    private T[] _values = [];

    internal Column() { }

    /// <summary>The value of one member.</summary>
    public ref T this[int member] => ref _values[member];

    void IColumn.Resize(int count)
    {
        Buffers.Reserve(ref _values, count);
        _values.AsSpan(count).Clear();
    }

    void IColumn.Move(int from, int to) => _values[to] = _values[from];
}

/// <summary>One vector per member. A new member's is zero.</summary>
internal sealed class VectorColumn(Matrix vectors) : IColumn
{
    public void Resize(int count)
    {
        var first = vectors.Rows;
        vectors.Resize(count);
        for (var member = first; member < count; member++)
        {
            vectors[member].Values.Clear();
        }
    }

    public void Move(int from, int to) => vectors[to].CopyFrom(vectors[from]);
}
