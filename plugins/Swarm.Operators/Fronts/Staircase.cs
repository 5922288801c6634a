using System.Runtime.InteropServices;

namespace Swarm.Operators.Fronts;

/// <summary>Points of a plane of which none covers another: x rises as y falls.</summary>
internal sealed class Staircase
{
    private readonly List<(double X, double Y)> _steps = [];

    public void Clear() => _steps.Clear();

    /// <summary>Whether a step is nowhere above a point.</summary>
    public bool Covers(double x, double y) => StepsUpTo(x) is var count and > 0 && _steps[count - 1].Y <= y;

    /// <summary>Adds a point that no step covers, and drops the steps that it covers.</summary>
    public void Add(double x, double y)
    {
        var first = StepsUpTo(x);
        first -= first > 0 && _steps[first - 1].X == x ? 1 : 0;
        var end = first;
        while (end < _steps.Count && _steps[end].Y >= y)
        {
            end++;
        }

        if (end == first)
        {
            _steps.Insert(first, (x, y));
            return;
        }

        _steps[first] = (x, y);
        _steps.RemoveRange(first + 1, end - first - 1);
    }

    private int StepsUpTo(double x)
    {
        var steps = CollectionsMarshal.AsSpan(_steps);
        var (low, high) = (0, steps.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = steps[middle].X <= x ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
