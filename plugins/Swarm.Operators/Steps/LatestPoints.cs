namespace Swarm.Operators.Steps;

/// <summary>The latest so many of the evaluated points that it was given.</summary>
internal sealed class LatestPoints(RunContext run, int capacity)
{
    private long _added;

    public Points Points { get; } = new(run, 0);

    public void Add(Points source, int index)
    {
        Points.Resize(Math.Min(Points.Count + 1, capacity));
        Points.Copy((int)(_added++ % capacity), source, index);
    }

    public void AddAll(Points source)
    {
        for (var index = 0; index < source.Count; index++)
        {
            Add(source, index);
        }
    }

    public IEnumerable<(Points Points, int Index)> BestFirst() => InOrder(order => Points.Sort(order));

    public IEnumerable<(Points Points, int Index)> Shuffled() => InOrder(order => run.Random.Shuffle<int>(order));

    private IEnumerable<(Points, int)> InOrder(Action<int[]> arrange)
    {
        int[] order = [.. Enumerable.Range(0, Points.Count)];
        arrange(order);
        return order.Select(index => (Points, index));
    }
}
