using System.Numerics;

namespace Swarm.Sdk;

/// <summary>A stable sort of points by fitness that allocates nothing once warm.</summary>
internal sealed class Ranking
{
    // Counting costs n²/Lanes.Count comparisons but no mispredicted branch, which wins for usual populations.
    private const int MostToCount = 384;

    private readonly Matrix _scores = new(1, MostToCount + 8);
    private readonly int[] _taken = new int[MostToCount];
    private readonly int[] _unsorted = new int[MostToCount];
    private Entry[] _entries = [];

    public void Sort(Points points, Span<int> indices)
    {
        if (indices.Length > MostToCount || !SortByCounting(points, indices))
        {
            SortByComparing(points, indices);
        }
    }

    private bool SortByCounting(Points points, Span<int> indices)
    {
        var row = _scores[0];
        var scores = row.Values;
        for (var i = 0; i < indices.Length; i++)
        {
            var fitness = points.Fitness(indices[i]);
            if (fitness.Tier != 0 || double.IsNaN(fitness.Score))
            {
                return false;
            }

            scores[i] = fitness.Score;
        }

        scores.Slice(indices.Length, 8).Fill(double.PositiveInfinity);
        indices.CopyTo(_unsorted);
        _taken.AsSpan(0, indices.Length).Clear();
        var blocks = row.SliceBlocks(0, (indices.Length + Lanes.Count - 1) / Lanes.Count);
        for (var i = 0; i < indices.Length; i++)
        {
            Lanes score = scores[i];
            var better = 0;
            for (var b = 0; b < blocks.Blocks; b++)
            {
                better += BitOperations.PopCount(Lanes.Bits(blocks[b] < score));
            }

            indices[better + _taken[better]++] = _unsorted[i];
        }

        return true;
    }

    private void SortByComparing(Points points, Span<int> indices)
    {
        Buffers.Reserve(ref _entries, indices.Length);
        var entries = _entries.AsSpan(0, indices.Length);
        for (var i = 0; i < indices.Length; i++)
        {
            entries[i] = new Entry(points.Fitness(indices[i]), i, indices[i]);
        }

        entries.Sort();
        for (var i = 0; i < indices.Length; i++)
        {
            indices[i] = entries[i].Index;
        }
    }

    private readonly record struct Entry(Fitness Fitness, int Place, int Index) : IComparable<Entry>
    {
        public int CompareTo(Entry other) =>
            Fitness.CompareTo(other.Fitness) is var order and not 0 ? order : Place - other.Place;
    }
}
