using System.Globalization;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>All values that a term can take within the variables' bounds, and perhaps more.</summary>
internal readonly record struct Interval(double Low, double High, bool IsWhole)
{
    public static Interval Any => new(double.NegativeInfinity, double.PositiveInfinity, false);

    public bool IsPoint => Low.Equals(High);

    public double Magnitude => Math.Max(Math.Abs(Low), Math.Abs(High));

    public static Interval Of(double value) => new(value, value, double.IsInteger(value));

    public static Interval Of(Variable variable) =>
        variable.IsInteger
            ? new(Math.Ceiling(variable.Lower), Math.Floor(variable.Upper), true)
            : new(variable.Lower, variable.Upper, variable.Values?.All(double.IsInteger) ?? false);

    /// <summary>The result of a function or an operator. What is not listed may give anything.</summary>
    public static Interval Apply(string name, Delegate function, Interval a, Interval b, Interval c)
    {
        var whole = a.IsWhole && b.IsWhole && c.IsWhole;
        var result = (name, function) switch
        {
            (_, Func<double, double> one) when a.IsPoint => Of(one(a.Low)),
            (_, Func<double, double, double> two) when a.IsPoint && b.IsPoint => Of(two(a.Low, b.Low)),
            ("+", _) => new(a.Low + b.Low, a.High + b.High, whole),
            ("-", _) => new(a.Low - b.High, a.High - b.Low, whole),
            ("*", Func<double, double, double> times) => Corners(times, a, b, whole),
            ("/", Func<double, double, double> over) when b.Low > 0 || b.High < 0 => Corners(over, a, b, false),
            ("min" or "max", Func<double, double, double> pick) => new(pick(a.Low, b.Low), pick(a.High, b.High), whole),
            ("clamp", Func<double, double, double, double> clamp) => new(
                clamp(a.Low, b.Low, c.Low),
                clamp(a.High, b.High, c.High),
                whole
            ),
            ("mod", _) when b.Low > 0 => new(0, whole ? b.High - 1 : b.High, whole),
            (Operation.Negate, _) => new(-a.High, -a.Low, whole),
            ("abs" or Operation.Square, Func<double, double> even) => new(
                even(Math.Max(0, Math.Max(a.Low, -a.High))),
                even(a.Magnitude),
                whole
            ),
            ("floor" or "ceil" or "round" or "sign", Func<double, double> step) => new(step(a.Low), step(a.High), true),
            ("sqrt" or "exp" or "ln" or "log" or "log2" or "log10", Func<double, double> rising) => new(
                rising(a.Low),
                rising(a.High),
                false
            ),
            ("sin" or "cos" or "tanh", _) => new(-1, 1, false),
            ("<" or "<=" or ">" or ">=" or "==" or "!=", _) => new(0, 1, true),
            _ => Any,
        };
        var isExact = a.IsPoint && b.IsPoint && c.IsPoint;
        return !isExact && (double.IsNaN(result.Low) || double.IsNaN(result.High))
            ? Any with
            {
                IsWhole = result.IsWhole,
            }
            : result;
    }

    public Interval Or(Interval other) =>
        new(Math.Min(Low, other.Low), Math.Max(High, other.High), IsWhole && other.IsWhole);

    public override string ToString() =>
        IsPoint ? Low.ToString(CultureInfo.InvariantCulture) : FormattableString.Invariant($"from {Low} to {High}");

    private static Interval Corners(Func<double, double, double> function, Interval a, Interval b, bool whole) =>
        Of(function(a.Low, b.Low))
            .Or(Of(function(a.Low, b.High)))
            .Or(Of(function(a.High, b.Low)))
            .Or(Of(function(a.High, b.High))) with
        {
            IsWhole = whole,
        };
}
