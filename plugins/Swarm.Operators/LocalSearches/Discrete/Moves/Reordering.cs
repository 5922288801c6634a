using System.Runtime.CompilerServices;

namespace Swarm.Operators.LocalSearches.Discrete.Moves;

/// <summary>
/// The places from one to another, both included. It runs backwards if the last lies before the first.
/// </summary>
internal readonly record struct Stretch(int First, int Last);

/// <summary>A move of a permutation: it is cut into stretches, which are joined in a new order.</summary>
/// <param name="keys">The coordinates that hold the permutation.</param>
internal sealed class Reordering(int[] keys)
{
    private readonly Stretch[] _stretches = new Stretch[5];
    private readonly double[] _before = new double[keys.Length];
    private int _count;

    public int[] Keys => keys;

    /// <summary>The stretches in their new order. They cover every place once.</summary>
    public ReadOnlySpan<Stretch> Stretches => _stretches.AsSpan(0, _count);

    /// <summary>The items at two places, the first before the second, change places.</summary>
    public void Swap(int first, int second)
    {
        _count = 0;
        Add(0, first);
        Add(second, second + 1);
        Add(first + 1, second);
        Add(first, first + 1);
        Add(second + 1, keys.Length);
    }

    /// <summary>The items from one place to a later one are reversed: the 2-opt move of a tour.</summary>
    public void Reverse(int first, int last)
    {
        _count = 0;
        Add(0, first);
        Add(first, last + 1, backwards: true);
        Add(last + 1, keys.Length);
    }

    /// <summary>So many items leave one place, and then begin at another: the or-opt move of a tour.</summary>
    public void Insert(int from, int length, int to, bool backwards)
    {
        _count = 0;
        Add(0, Math.Min(from, to));
        Add(from + length, to + length);
        Add(from, from + length, backwards);
        Add(to, from);
        Add(Math.Max(from, to) + length, keys.Length);
    }

    /// <summary>Makes the latest move on a point with snapped keys.</summary>
    public void Apply(Span<double> x)
    {
        for (var place = 0; place < keys.Length; place++)
        {
            _before[place] = x[keys[place]];
        }

        var next = 0;
        foreach (var (first, last) in Stretches)
        {
            var step = last < first ? -1 : 1;
            for (var place = first; place != last + step; place += step)
            {
                x[keys[next++]] = _before[place];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int start, int end, bool backwards = false)
    {
        if (start < end)
        {
            _stretches[_count++] = backwards ? new(end - 1, start) : new(start, end - 1);
        }
    }
}
