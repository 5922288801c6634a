using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Quadratic;

/// <summary>One side of a constraint, as sign·a·d ≥ sign·limit.</summary>
/// <param name="Index">A variable, for a bound; after the variables come the rows.</param>
/// <param name="Sign">1 for the lower limit, −1 for the upper.</param>
internal readonly record struct Side(int Index, int Sign);

/// <summary>
/// The constraints that hold as equations. The basis is kept turned so that their normals N give a triangle, Z·N = [R;
/// 0]: its first rows move these constraints, and the others move along them.
/// </summary>
internal sealed class ActiveSet(ConjugateBasis basis, int size)
{
    private readonly Side[] _sides = new Side[size];
    private readonly double[] _multipliers = new double[size];

    // Row k is column k of R.
    private readonly Matrix _triangle = new(0, size);

    public int Count => _triangle.Rows;

    public Span<double> Multipliers => _multipliers.AsSpan(0, Count);

    public Side this[int place] => _sides[place];

    public void Clear() => _triangle.Resize(0);

    /// <summary>Follows a scaling of the basis.</summary>
    public void Scale(double factor) => _triangle.Scale(factor);

    /// <summary>Adds a constraint, given Z times its normal, which is overwritten.</summary>
    public void Add(Side side, Row products, double multiplier)
    {
        var place = Count;
        basis.Concentrate(products.Values, place);
        _triangle.Resize(place + 1);
        _triangle[place].CopyFrom(products);
        (_sides[place], _multipliers[place]) = (side, multiplier);
    }

    public void RemoveAt(int place)
    {
        var last = Count - 1;
        for (var k = place; k < last; k++)
        {
            _triangle[k].CopyFrom(_triangle[k + 1]);
            (_sides[k], _multipliers[k]) = (_sides[k + 1], _multipliers[k + 1]);
        }

        _triangle.Resize(last);
        for (var k = place; k < last; k++)
        {
            var column = _triangle[k].Values;
            var length = double.Hypot(column[k], column[k + 1]);
            var (cos, sin) = (column[k] / length, column[k + 1] / length);
            (column[k], column[k + 1]) = (length, 0);
            basis.Rotate(k, cos, sin);
            for (var later = k + 1; later < last; later++)
            {
                var pair = _triangle[later].Values.Slice(k, 2);
                (pair[0], pair[1]) = ((cos * pair[0]) + (sin * pair[1]), (cos * pair[1]) - (sin * pair[0]));
            }
        }
    }

    /// <summary>
    /// x ← R⁻¹x, in the first <see cref="Count"/> places: from coordinates to weights of the normals.
    /// </summary>
    public void Solve(Row x)
    {
        for (var k = Count - 1; k >= 0; k--)
        {
            var weight = x.Values[k] / _triangle[k].Values[k];
            x.AddScaled(-weight, _triangle[k]);
            x.Values[k] = weight;
        }
    }

    /// <summary>
    /// x ← R⁻ᵀx, in the first <see cref="Count"/> places: from changes of the constraints to coordinates.
    /// </summary>
    public void SolveTransposed(Span<double> x)
    {
        for (var k = 0; k < Count; k++)
        {
            var column = _triangle[k].Values;
            x[k] = (x[k] - Dense.Dot(column[..k], x)) / column[k];
        }
    }
}
