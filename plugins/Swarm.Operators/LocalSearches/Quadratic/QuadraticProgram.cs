using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Quadratic;

/// <summary>
/// Minimises gᵀd + ½dᵀBd within limits on d and on A·d, by the dual active-set method of Goldfarb and Idnani (Math.
/// Program. 27, 1983). It starts from the constraints that are still active, so a solve costs O(n²), and as much again
/// for each that changes.
/// </summary>
internal sealed class QuadraticProgram
{
    // A violation counts from this share of the step on, and a normal is independent from this share of its length on.
    private const double Tolerance = 1e-11;

    private readonly int _size;
    private readonly Matrix _normals;
    private readonly Matrix _vectors;
    private readonly double[] _lengths;
    private readonly bool[] _isActive;

    /// <summary>Makes a program for the rows of A, which it reads at each solve.</summary>
    public QuadraticProgram(Matrix normals)
    {
        (_size, _normals) = (normals.Columns, normals);
        var count = _size + normals.Rows;
        (Lower, Upper, _lengths, _isActive) = (
            new double[count],
            new double[count],
            new double[count],
            new bool[count]
        );
        Multipliers = new double[normals.Rows];
        _vectors = new Matrix(5, _size);
        Basis = new ConjugateBasis(_size);
        Active = new ActiveSet(Basis, _size);
    }

    public ConjugateBasis Basis { get; }

    public ActiveSet Active { get; }

    /// <summary>The lower limits: of d, then of A·d.</summary>
    public double[] Lower { get; }

    /// <summary>The upper limits: of d, then of A·d.</summary>
    public double[] Upper { get; }

    /// <summary>The multipliers of the rows: positive at an upper limit, negative at a lower one.</summary>
    public double[] Multipliers { get; }

    /// <summary>The solution d.</summary>
    public Row Step => _vectors[0];

    /// <summary>The solution in the basis: d = Zᵀu.</summary>
    public Row Coordinates => _vectors[1];

    /// <summary>Sets B⁻¹ to a multiple of the identity.</summary>
    public void Reset(double inverseCurvature)
    {
        Basis.Rows.SetToIdentity(Math.Sqrt(inverseCurvature));
        Active.Clear();
    }

    /// <summary>Multiplies the basis by a factor, and so B⁻¹ by its square.</summary>
    public void Scale(double factor)
    {
        Basis.Rows.Scale(factor);
        Active.Scale(factor);
    }

    /// <summary>
    /// Releases all constraints but the bounds that a step did not move. Call it when the basis or A has changed.
    /// </summary>
    public void KeepBoundsAtRest(Row step)
    {
        for (var place = Active.Count - 1; place >= 0; place--)
        {
            if (Active[place].Index >= _size || step.Values[Active[place].Index] != 0)
            {
                Active.RemoveAt(place);
            }
        }
    }

    /// <summary>Returns false if the limits are inconsistent.</summary>
    public bool Solve(Row gradient)
    {
        for (var k = 0; k < _normals.Rows; k++)
        {
            _lengths[_size + k] = _normals[k].Largest();
        }

        // Each pass starts from a fresh solution on the active set, which sheds the rounding errors of the one before.
        for (var pass = 0; ; pass++)
        {
            SolveOnActiveSet(gradient);
            var added = 0;
            while (pass < 3 && MostViolated() is { } side)
            {
                if (++added > 10 * Lower.Length || !Enforce(side))
                {
                    return false;
                }
            }

            if (added == 0)
            {
                Publish();
                return true;
            }
        }
    }

    /// <summary>
    /// The coordinates of the shortest step that takes some errors off the active rows, and keeps the active bounds.
    /// </summary>
    public void Cancel(ReadOnlySpan<double> errors, Row coordinates)
    {
        coordinates.Values.Clear();
        for (var place = 0; place < Active.Count; place++)
        {
            var (index, sign) = Active[place];
            coordinates.Values[place] = index < _size ? 0 : -sign * errors[index - _size];
        }

        Active.SolveTransposed(coordinates.Values);
    }

    private double Limit(Side side) => side.Sign > 0 ? Lower[side.Index] : Upper[side.Index];

    private double Level(int index) => index < _size ? Step.Values[index] : Dense.Dot(_normals[index - _size], Step);

    // Releases constraints until all multipliers are positive, which is where the dual method may start.
    private void SolveOnActiveSet(Row gradient)
    {
        Row u = Coordinates,
            weights = _vectors[2];
        int before;
        do
        {
            before = Active.Count;
            weights.SetToProduct(Basis.Rows, gradient);
            u.SetScaled(-1, weights);
            for (var place = 0; place < before; place++)
            {
                u.Values[place] = Active[place].Sign * Limit(Active[place]);
            }

            Active.SolveTransposed(u.Values);
            weights.AddScaled(1, u);
            Active.Solve(weights);
            weights.Values[..before].CopyTo(Active.Multipliers);
            for (var place = before - 1; place >= 0; place--)
            {
                if (weights.Values[place] < 0)
                {
                    Active.RemoveAt(place);
                }
            }
        } while (Active.Count < before);

        Step.SetToRows(Basis.Rows, u.Values);
    }

    private Side? MostViolated()
    {
        Array.Clear(_isActive);
        for (var place = 0; place < Active.Count; place++)
        {
            _isActive[Active[place].Index] = true;
        }

        Side? worst = null;
        var most = Tolerance * Step.Largest();
        for (var index = 0; index < Lower.Length; index++)
        {
            var (level, length) = (Level(index), index < _size ? 1 : _lengths[index]);
            var (below, above) = (Lower[index] - level, level - Upper[index]);
            if ((below > most * length || above > most * length) && !_isActive[index])
            {
                (worst, most) = (new Side(index, below > above ? 1 : -1), Math.Max(below, above) / length);
            }
        }

        return worst;
    }

    // Raises the multiplier of a violated constraint until it holds, and releases those whose own falls to zero on the
    // way.
    private bool Enforce(Side side)
    {
        Row products = _vectors[2],
            falls = _vectors[3],
            direction = _vectors[4];
        for (var multiplier = 0.0; ;)
        {
            SetToProducts(products, side);
            falls.CopyFrom(products);
            Active.Solve(falls);
            var (blocking, partial) = FirstToVanish(falls.Values);
            var tail = products.Values[Active.Count..];
            var rate = Dense.Dot(tail, tail);
            var independent = rate > Tolerance * Tolerance * Dense.Dot(products, products);
            var full = independent ? side.Sign * (Limit(side) - Level(side.Index)) / rate : double.PositiveInfinity;
            var rise = Math.Min(partial, full);
            if (!double.IsFinite(rise))
            {
                return false;
            }

            if (independent)
            {
                direction.SetToRows(Basis.Rows, products.Values, Active.Count);
                Step.AddScaled(rise, direction);
            }

            multiplier += rise;
            for (var place = 0; place < Active.Count; place++)
            {
                Active.Multipliers[place] -= rise * falls.Values[place];
            }

            if (full <= partial)
            {
                Active.Add(side, products, multiplier);
                return true;
            }

            Active.RemoveAt(blocking);
        }
    }

    private void SetToProducts(Row products, Side side)
    {
        for (var i = 0; i < _size; i++)
        {
            var row = Basis.Rows[i];
            products.Values[i] =
                side.Sign
                * (side.Index < _size ? row.Values[side.Index] : Dense.Dot(row, _normals[side.Index - _size]));
        }
    }

    private (int Place, double Rise) FirstToVanish(ReadOnlySpan<double> falls)
    {
        var first = (Place: -1, Rise: double.PositiveInfinity);
        for (var place = 0; place < Active.Count; place++)
        {
            if (falls[place] > 0 && Active.Multipliers[place] / falls[place] < first.Rise)
            {
                first = (place, Active.Multipliers[place] / falls[place]);
            }
        }

        return first;
    }

    private void Publish()
    {
        Array.Clear(Multipliers);
        for (var place = 0; place < Active.Count; place++)
        {
            var side = Active[place];
            if (side.Index < _size)
            {
                Step.Values[side.Index] = Limit(side);
            }
            else
            {
                Multipliers[side.Index - _size] = -side.Sign * Active.Multipliers[place];
            }
        }
    }
}
