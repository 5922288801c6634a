namespace Swarm.Sdk;

/// <summary>Order and measure among vectors of objectives, all of which are minimised.</summary>
public static class Pareto
{
    /// <summary>Whether a is nowhere worse than b, and somewhere better.</summary>
    public static bool Dominates(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => Covers(a, b) && !Covers(b, a);

    /// <summary>
    /// The places of the points that no other dominates, in lexicographic order. Of equal points, the first.
    /// </summary>
    public static IReadOnlyList<int> Front(IReadOnlyList<double[]> points)
    {
        var front = new List<int>();
        foreach (
            var next in Enumerable
                .Range(0, points.Count)
                .OrderBy(k => points[k], Comparer<double[]>.Create((a, b) => a.SequenceCompareTo(b)))
        )
        {
            // Only an earlier point can cover this one. With two objectives, the last that was kept does if any does.
            var covered = false;
            for (var k = front.Count - 1; k >= 0 && !covered && (points[next].Length > 2 || k == front.Count - 1); k--)
            {
                covered = Covers(points[front[k]], points[next]);
            }

            if (!covered)
            {
                front.Add(next);
            }
        }

        return front;
    }

    /// <summary>
    /// The volume that the points dominate below a reference point, exactly. Past three objectives it follows While,
    /// Bradstreet and Barone (IEEE Trans. Evol. Comput. 16(1), 2012), and its time grows steeply with their number.
    /// </summary>
    public static double Hypervolume(IReadOnlyList<double[]> points, double[] reference) =>
        Volume([.. points.Where(point => point.Zip(reference).All(pair => pair.First < pair.Second))], reference);

    private static bool Covers(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        for (var m = 0; m < a.Length; m++)
        {
            if (!(a[m] <= b[m]))
            {
                return false;
            }
        }

        return true;
    }

    private static double Volume(List<double[]> points, double[] reference)
    {
        if (reference.Length <= 3)
        {
            return Sweep(points, reference);
        }

        // From the worst in the last objective on, each point adds the part of its slab that no later point covers.
        var (last, volume) = (reference.Length - 1, 0.0);
        var sorted = Front(points).Select(k => points[k]).OrderByDescending(point => point[last]).ToList();
        for (var i = 0; i < sorted.Count; i++)
        {
            var (point, corner) = (sorted[i][..last], reference[..last]);
            var box = point.Zip(corner, (low, high) => high - low).Aggregate((a, b) => a * b);
            List<double[]> limited = [.. sorted.Skip(i + 1).Select(other => point.Zip(other, Math.Max).ToArray())];
            volume += (reference[last] - sorted[i][last]) * (box - Volume(limited, corner));
        }

        return volume;
    }

    /// <summary>Sweeps up the third objective, and keeps the staircase of the first two with its area.</summary>
    private static double Sweep(List<double[]> points, double[] reference)
    {
        if (reference.Length == 1)
        {
            return points.Count == 0 ? 0 : reference[0] - points.Min(point => point[0]);
        }

        var sorted = points.OrderBy(point => reference.Length == 3 ? point[2] : point[0]).ToList();
        List<(double X, double Y)> stairs =
        [
            (double.NegativeInfinity, reference[1]),
            (reference[0], double.NegativeInfinity),
        ];
        var (area, volume) = (0.0, 0.0);
        for (var i = 0; i < sorted.Count; i++)
        {
            area += AddStep(stairs, sorted[i][0], sorted[i][1]);
            if (reference.Length == 3)
            {
                volume += area * ((i + 1 < sorted.Count ? sorted[i + 1][2] : reference[2]) - sorted[i][2]);
            }
        }

        return reference.Length == 3 ? volume : area;
    }

    /// <summary>Returns the area that the step adds.</summary>
    private static double AddStep(List<(double X, double Y)> stairs, double x, double y)
    {
        var first = stairs.BinarySearch((x, y));
        if (first >= 0 || stairs[~first - 1].Y <= y)
        {
            return 0;
        }

        first = ~first;
        var (end, gained, left, top) = (first, 0.0, x, stairs[first - 1].Y);
        for (; ; end++)
        {
            gained += (stairs[end].X - left) * (top - y);
            (left, top) = stairs[end];
            if (top < y)
            {
                break;
            }
        }

        stairs.RemoveRange(first, end - first);
        stairs.Insert(first, (x, y));
        return gained;
    }
}
