namespace Swarm.Operators.Fronts;

/// <summary>
/// A stable sort of items by finite keys. It deals them into as many buckets as there are items and then sorts by
/// insertion, which takes linear time for keys that are spread as those of a front are. A crowded bucket is merged.
/// </summary>
internal sealed class KeySort
{
    private const int MostToInsert = 24;

    private readonly Room<(double Key, int Item)> _entries = new();
    private readonly Room<(double Key, int Item)> _spare = new();
    private readonly Room<int> _ends = new();

    public void Sort(Span<double> keys, Span<int> items)
    {
        var entries = _entries.For(keys.Length);
        var start = 0;
        foreach (var end in Deal(keys, items, entries))
        {
            if (end - start > MostToInsert)
            {
                MergeSort(entries[start..end]);
            }

            start = end;
        }

        InsertionSort(entries);
        for (var k = 0; k < entries.Length; k++)
        {
            (keys[k], items[k]) = entries[k];
        }
    }

    private static void InsertionSort(Span<(double Key, int Item)> entries)
    {
        for (var k = 1; k < entries.Length; k++)
        {
            var (entry, place) = (entries[k], k);
            for (; place > 0 && entries[place - 1].Key > entry.Key; place--)
            {
                entries[place] = entries[place - 1];
            }

            entries[place] = entry;
        }
    }

    /// <summary>Returns where each bucket ends.</summary>
    private Span<int> Deal(ReadOnlySpan<double> keys, ReadOnlySpan<int> items, Span<(double Key, int Item)> entries)
    {
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var key in keys)
        {
            (least, most) = (double.MinNative(least, key), double.MaxNative(most, key));
        }

        var scale = (keys.Length - 1) / (most - least);
        (least, scale) = double.IsNormal(scale) ? (least, scale) : (0, 0);
        var next = _ends.For(keys.Length + 1);
        next.Clear();
        foreach (var key in keys)
        {
            next[(int)((key - least) * scale) + 1]++;
        }

        for (var bucket = 1; bucket < next.Length; bucket++)
        {
            next[bucket] += next[bucket - 1];
        }

        for (var k = 0; k < keys.Length; k++)
        {
            entries[next[(int)((keys[k] - least) * scale)]++] = (keys[k], items[k]);
        }

        return next;
    }

    private void MergeSort(Span<(double Key, int Item)> entries)
    {
        if (entries.Length <= MostToInsert)
        {
            InsertionSort(entries);
            return;
        }

        var half = entries.Length / 2;
        MergeSort(entries[..half]);
        MergeSort(entries[half..]);
        var left = _spare.For(half);
        entries[..half].CopyTo(left);
        for (int i = 0, j = half; i < half;)
        {
            entries[i + j - half] = j < entries.Length && entries[j].Key < left[i].Key ? entries[j++] : left[i++];
        }
    }
}
