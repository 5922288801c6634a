namespace Swarm.Operators.Fronts;

/// <summary>Working memory that grows when it must, so that a usual generation allocates nothing.</summary>
internal sealed class Room<T>
{
    private T[] _items = [];

    public ref T this[int index] => ref _items[index];

    /// <summary>The first so many items. Their content is lost if the memory has to grow.</summary>
    public Span<T> For(int count)
    {
        if (_items.Length < count)
        {
            _items = new T[2 * count];
        }

        return _items.AsSpan(0, count);
    }
}
