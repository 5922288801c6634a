using Swarm.Operators.Algebra;

namespace Swarm.Operators.Sampling;

/// <summary>Draws points around a centre, for variables whose size may be known only to some powers of ten.</summary>
internal sealed class Scatter
{
    private const double Decades = 6;

    // Standard deviations, in units. The last covers a bounded variable's whole range.
    private static readonly double[] Radii = [0.5, 1.5, 0.15, 4];

    private readonly RunContext _run;
    private readonly bool[] _isWarped;

    public Scatter(RunContext run)
    {
        var space = run.Space;
        var (least, most) = (new double[space.Dimension], new double[space.Dimension]);
        run.Decode(space.Lower, least);
        run.Decode(space.Upper, most);
        _run = run;
        _isWarped =
        [
            .. Enumerable
                .Range(0, space.Dimension)
                .Select(j =>
                    space.KindOf(j) == VariableKind.Real
                    && (least[j] != space.Lower.Values[j] || most[j] != space.Upper.Values[j])
                ),
        ];
    }

    /// <summary>Draws all the points with one radius, which changes with the round.</summary>
    public void Fill(Points points, Row centre, int round)
    {
        var (space, radius) = (_run.Space, Radii[round % Radii.Length]);
        for (var i = 0; i < points.Count; i++)
        {
            var x = points[i].Values;
            for (var j = 0; j < x.Length; j++)
            {
                // In a logarithmic or unbounded variable, a unit is a factor of e.
                var unit = _isWarped[j] ? 1 : space.Range.Values[j] / 4;
                x[j] = centre.Values[j] + (radius * unit * _run.Random.Normal());
            }

            points[i].RedrawOutside(_run);
            if (radius > 1 && i % 2 == 1)
            {
                Shrink(x);
            }
        }
    }

    // Generous bounds such as 0 to 1e6 hide a small value from uniform draws.
    private void Shrink(Span<double> x)
    {
        for (var j = 0; j < x.Length; j++)
        {
            if (!_isWarped[j] && !_run.Space.IsInteger(j) && _run.Random.Uniform() < 0.5)
            {
                var smallest = Math.Clamp(0, _run.Space.Lower.Values[j], _run.Space.Upper.Values[j]);
                x[j] = smallest + ((x[j] - smallest) * ScalarMath.Pow(10, -Decades * _run.Random.Uniform()));
            }
        }
    }
}
