namespace Swarm.Operators.Fronts;

/// <summary>
/// Finds the point of a front that adds the least hypervolume, exactly. What a point alone dominates lies in a box that
/// its neighbours close off, and few other points reach into that box (Bringmann, Friedrich, EMO 2009). Their volume
/// comes from the recursion of While, Bradstreet and Barone (IEEE Trans. Evol. Comput. 16(1), 2012).
/// </summary>
internal sealed class Contributions(int objectives)
{
    // One row for each objective, so that a point is compared with several others at once.
    private Matrix _columns = new(objectives, 0);

    // A set of points for each depth of the recursion, by its number of objectives. Each point takes M numbers.
    private readonly Room<double>[] _sets = [.. Enumerable.Range(0, objectives + 1).Select(_ => new Room<double>())];
    private readonly double[] _corner = new double[objectives];
    private readonly double[] _limited = new double[objectives];

    /// <summary>
    /// The place of the least contributor among points that lie one after another, below a reference.
    /// </summary>
    public int Least(ReadOnlySpan<double> points, double reference)
    {
        var count = points.Length / objectives;
        Load(points);
        var (least, leastVolume) = (0, double.PositiveInfinity);
        for (var place = 0; place < count; place++)
        {
            var volume = Of(points, place, reference);
            (least, leastVolume) = volume < leastVolume ? (place, volume) : (least, leastVolume);
        }

        return least;
    }

    private void Load(ReadOnlySpan<double> points)
    {
        var count = points.Length / objectives;
        _columns = _columns.Columns < count ? new Matrix(objectives, (count + 15) / 8 * 8) : _columns;
        for (var m = 0; m < objectives; m++)
        {
            var column = _columns[m].Values;
            column[count..].Fill(double.PositiveInfinity);
            for (var place = 0; place < count; place++)
            {
                column[place] = points[(place * objectives) + m];
            }

            _sets[m + 1].For(points.Length);
        }
    }

    private double Of(ReadOnlySpan<double> points, int place, double reference)
    {
        var point = points.Slice(place * objectives, objectives);
        var blocks = ((points.Length / objectives) + Lanes.Count - 1) / Lanes.Count;

        // The point is hidden from the comparisons, as the padding is.
        Write(place, []);
        var volume = CloseBox(point, blocks, reference)
            ? Box(point) - Volume(Intruders(points, point, blocks), objectives)
            : 0;
        Write(place, point);
        return volume;
    }

    private void Write(int place, ReadOnlySpan<double> point)
    {
        for (var m = 0; m < objectives; m++)
        {
            _columns[m].Values[place] = point.IsEmpty ? double.PositiveInfinity : point[m];
        }
    }

    /// <summary>
    /// Sets the corner: a point that is worse in one objective alone closes the box there. Returns false if one is
    /// worse in none.
    /// </summary>
    private bool CloseBox(ReadOnlySpan<double> point, int blocks, double reference)
    {
        Span<Lanes> corner = stackalloc Lanes[objectives];
        corner.Fill(reference);
        Lanes covered = 0;
        for (var b = 0; b < blocks; b++)
        {
            Lanes once = 0,
                twice = 0;
            for (var m = 0; m < corner.Length; m++)
            {
                var worse = _columns[m][b] > point[m];
                (once, twice) = (once | worse, twice | (once & worse));
            }

            covered |= ~once;
            for (var m = 0; m < corner.Length && Lanes.Any(~twice); m++)
            {
                var value = _columns[m][b];
                corner[m] = Lanes.Select(~twice & (value > point[m]), Lanes.Min(corner[m], value), corner[m]);
            }
        }

        for (var m = 0; m < corner.Length; m++)
        {
            _corner[m] = reference;
            for (var lane = 0; lane < Lanes.Count; lane++)
            {
                _corner[m] = double.MinNative(_corner[m], corner[m][lane]);
            }
        }

        return !Lanes.Any(covered);
    }

    /// <summary>Gathers the points that reach into the box, each limited to it. Returns their number.</summary>
    private int Intruders(ReadOnlySpan<double> points, ReadOnlySpan<double> point, int blocks)
    {
        var count = 0;
        for (var b = 0; b < blocks; b++)
        {
            var inside = _columns[0][b] < _corner[0];
            for (var m = 1; m < objectives; m++)
            {
                inside &= _columns[m][b] < _corner[m];
            }

            for (var lane = 0; Lanes.Any(inside) && lane < Lanes.Count; lane++)
            {
                if (inside[lane] != 0)
                {
                    count = AddLimited(point, points.Slice(((b * Lanes.Count) + lane) * objectives, objectives), count);
                }
            }
        }

        return count;
    }

    /// <summary>
    /// Adds max(a, b) to the set of a's length, which holds no covered points and falls in its last objective. Returns
    /// the set's new size.
    /// </summary>
    private int AddLimited(ReadOnlySpan<double> a, ReadOnlySpan<double> b, int count)
    {
        var (length, kept, place) = (a.Length, 0, 0);
        var limited = _limited.AsSpan(0, length);
        var set = _sets[length].For((count + 1) * length);
        for (var m = 0; m < length; m++)
        {
            limited[m] = double.MaxNative(a[m], b[m]);
        }

        // A newcomer that is covered covers none itself, so nothing has been dropped by the time that that shows.
        for (var k = 0; k < count; k++)
        {
            var other = set.Slice(k * length, length);
            if (SeveralObjectives.Covers(other, limited))
            {
                return count;
            }

            if (!SeveralObjectives.Covers(limited, other))
            {
                place += other[^1] > limited[^1] ? 1 : 0;
                if (kept++ < k)
                {
                    other.CopyTo(set[((kept - 1) * length)..]);
                }
            }
        }

        set[(place * length)..(kept * length)].CopyTo(set[((place + 1) * length)..]);
        limited.CopyTo(set[(place * length)..]);
        return kept + 1;
    }

    /// <summary>The volume that the set of a length dominates below the corner.</summary>
    private double Volume(int count, int length)
    {
        var set = _sets[length].For(count * length);
        var (volume, last) = (0.0, length - 1);
        for (var i = 0; i < count; i++)
        {
            // Each point adds the part of its slab that no later one covers. In the plane, those cover all from the
            // next on.
            var point = set.Slice(i * length, last);
            double alone;
            if (length == 2)
            {
                alone = (i + 1 < count ? set[(i + 1) * length] : _corner[0]) - point[0];
            }
            else
            {
                var limited = 0;
                for (var j = i + 1; j < count; j++)
                {
                    limited = AddLimited(point, set.Slice(j * length, last), limited);
                }

                alone = Box(point) - Volume(limited, last);
            }

            volume += (_corner[last] - set[(i * length) + last]) * alone;
        }

        return volume;
    }

    private double Box(ReadOnlySpan<double> point)
    {
        var volume = 1.0;
        for (var m = 0; m < point.Length; m++)
        {
            volume *= _corner[m] - point[m];
        }

        return volume;
    }
}
