namespace Swarm.Sdk;

/// <summary>What a coordinate of the search stands for.</summary>
public enum VariableKind
{
    /// <summary>A real number.</summary>
    Real,

    /// <summary>A whole number, or the place of a value in a rising list.</summary>
    Ordinal,

    /// <summary>The place of a name in a list whose order means nothing.</summary>
    Nominal,

    /// <summary>A key in [0, 1]. The item's value is the rank of its key among those of its permutation.</summary>
    Key,
}

/// <summary>
/// The finite interval in which the search moves a variable, and the way from there to the variable's value.
/// </summary>
internal sealed class Axis
{
    // x = origin + scale·sinh(u) is even near the origin and logarithmic far from it. This u reaches 1e9 times the
    // start.
    private const double Reach = 23.5;
    private const double ScalesInStart = 8;

    private readonly Variable _variable;
    private readonly double _origin;
    private readonly double _scale;

    public Axis(Variable variable)
    {
        _variable = variable;
        var (least, most) = Limits;
        (Lower, Upper, Kind) = (least, most, VariableKind.Real);
        if (variable.IsPermuted)
        {
            (Lower, Upper, Kind) = (0, 1, VariableKind.Key);
        }
        else if (variable.Values is { } values)
        {
            (Lower, Upper, Kind, IsWarped) = (0, values.Count - 1, VariableKind.Ordinal, true);
        }
        else if (double.IsInfinity(least) || double.IsInfinity(most))
        {
            _origin =
                double.IsFinite(least) ? least
                : double.IsFinite(most) ? most
                : 0;
            _scale =
                (Math.Abs((variable.Start ?? _origin) - _origin) is var distance and > 0 ? distance : 1)
                / ScalesInStart;
            (Lower, Upper, IsWarped) = (double.IsFinite(least) ? 0 : -Reach, double.IsFinite(most) ? 0 : Reach, true);
        }
        else if (variable.IsLogarithmic)
        {
            (Lower, Upper, IsWarped) = (ScalarMath.Log(least), ScalarMath.Log(most), true);
        }
        else if (variable.IsInteger)
        {
            Kind = variable.Labels is null ? VariableKind.Ordinal : VariableKind.Nominal;
        }
    }

    public double Lower { get; }

    public double Upper { get; }

    public VariableKind Kind { get; }

    /// <summary>Whether the coordinate is another number than the value, a key aside.</summary>
    public bool IsWarped { get; }

    /// <summary>The coordinate of the variable's start, or else of a middling value.</summary>
    public double Start =>
        _variable.Start is { } start ? Encode(start)
        : _variable.IsPermuted ? Encode(_variable.Indices[0])
        : _scale > 0 && Lower != -Upper ? Math.CopySign(ScalarMath.Asinh(ScalesInStart), Lower + Upper)
        : Lower + ((Upper - Lower) / 2);

    private (double Least, double Most) Limits =>
        _variable.IsInteger
            ? (Math.Ceiling(_variable.Lower), Math.Floor(_variable.Upper))
            : (_variable.Lower, _variable.Upper);

    /// <summary>The value of a warped coordinate that is inside its interval, and rounded if it is ordinal.</summary>
    public double Decode(double u)
    {
        if (_variable.Values is { } values)
        {
            return values[(int)u];
        }

        var (least, most) = Limits;
        var x =
            _scale > 0 ? _origin + (_scale * ScalarMath.Sinh(u))
            : u == Lower ? least
            : u == Upper ? most
            : ScalarMath.Exp(u);
        return Math.Clamp(_variable.IsInteger ? Math.Round(x, MidpointRounding.AwayFromZero) + 0.0 : x, least, most);
    }

    public double Encode(double x) =>
        Kind == VariableKind.Key ? (x - 0.5) / _variable.Upper
        : !IsWarped ? x
        : _variable.Values is { } values ? values.Index().MinBy(value => Math.Abs(value.Item - x)).Index
        : Math.Clamp(_scale > 0 ? ScalarMath.Asinh((x - _origin) / _scale) : ScalarMath.Log(x), Lower, Upper);
}
