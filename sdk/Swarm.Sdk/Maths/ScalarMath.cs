using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>
/// Elementary functions of one number that give the same bits on every machine. Those of <see cref="Math"/> call the
/// system's C library, whose last bit depends on its version and on the processor. These are within 0.51 units of the
/// last place, and treat zeros, infinities and NaN as those do.
/// </summary>
public static class ScalarMath
{
    // Below this, x³ is lost in the rounding of x.
    private const double Tiny = 1e-9;

    // Above this, 1 is lost beside x².
    private const double Huge = 1e10;

    /// <summary>e to the power x.</summary>
    public static double Exp(double x) => ExpOf(x);

    /// <summary>The natural logarithm.</summary>
    public static double Log(double x) => x > 0 && double.IsFinite(x) ? Exponential.Log(x).High : LogAtEnds(x);

    /// <summary>The logarithm to the base 2.</summary>
    public static double Log2(double x) =>
        x > 0 && double.IsFinite(x) ? (Exponential.Log(x) / Exponential.Ln2).High : LogAtEnds(x);

    /// <summary>The logarithm to the base 10.</summary>
    public static double Log10(double x) =>
        x > 0 && double.IsFinite(x)
            ? (Exponential.Log(x) * new DoubleDouble(0.4342944819032518, 1.098319650216765e-17)).High
            : LogAtEnds(x);

    /// <summary>x to the power y. A negative x needs a whole y.</summary>
    public static double Pow(double x, double y) =>
        y == 2 ? x * x
        : x > 0 && double.IsFinite(x) && Math.Abs(y) < 1e300 ? ExpOf(Exponential.Log(x) * y)
        : PowAtEnds(x, y);

    /// <summary>The cube root.</summary>
    public static double Cbrt(double x) =>
        x == 0 || !double.IsFinite(x) ? x : Math.CopySign(ExpOf(Exponential.Log(Math.Abs(x)) / 3), x);

    /// <summary>The sine of an angle in radians.</summary>
    public static double Sin(double x) =>
        Math.Abs(x) < Tiny ? x
        : double.IsFinite(x) ? Circular.Sin(x).High
        : double.NaN;

    /// <summary>The cosine of an angle in radians.</summary>
    public static double Cos(double x) => double.IsFinite(x) ? Circular.Sin(x, Circular.Quarter).High : double.NaN;

    /// <summary>The tangent of an angle in radians.</summary>
    public static double Tan(double x) =>
        Math.Abs(x) < Tiny ? x
        : double.IsFinite(x) ? (Circular.Sin(x) / Circular.Sin(x, Circular.Quarter)).High
        : double.NaN;

    /// <summary>The angle whose sine is x.</summary>
    public static double Asin(double x) =>
        Math.Abs(x) < Tiny ? x
        : Math.Abs(x) <= 1 ? Math.CopySign(Circular.Angle(Math.Abs(x), OtherLeg(x)).High, x)
        : double.NaN;

    /// <summary>The angle whose cosine is x.</summary>
    public static double Acos(double x) =>
        Math.Abs(x) <= 1 ? OnSideOf(x, Circular.Angle(OtherLeg(x), Math.Abs(x))) : double.NaN;

    /// <summary>The angle whose tangent is x.</summary>
    public static double Atan(double x) => Atan2(x, 1);

    /// <summary>The angle of the point (x, y), from −π to π.</summary>
    public static double Atan2(double y, double x)
    {
        var (rise, run) = (Math.Abs(y), Math.Abs(x));
        var larger = Math.Max(rise, run);
        if (double.IsNaN(larger))
        {
            return double.NaN;
        }

        var angle =
            larger == 0 ? 0
            : double.IsInfinity(larger) ? Circular.Angle(rise == larger ? 1 : 0, run == larger ? 1 : 0)
            : Circular.Angle(Math.ScaleB(rise, -Math.ILogB(larger)), Math.ScaleB(run, -Math.ILogB(larger)));
        return Math.CopySign(OnSideOf(x, angle), y);
    }

    /// <summary>The hyperbolic sine.</summary>
    public static double Sinh(double x) =>
        Math.Abs(x) < Tiny ? x : Math.CopySign(Math.Abs(x) < 40 ? SinhOf(Math.Abs(x)).High : HalfExp(Math.Abs(x)), x);

    /// <summary>The hyperbolic cosine.</summary>
    public static double Cosh(double x) =>
        Math.Abs(x) < 40 ? Hypotenuse(SinhOf(Math.Abs(x))).High : HalfExp(Math.Abs(x));

    /// <summary>The hyperbolic tangent.</summary>
    public static double Tanh(double x)
    {
        if (!(Math.Abs(x) >= Tiny))
        {
            return x;
        }

        var sinh = SinhOf(Math.Min(Math.Abs(x), 40));
        return Math.CopySign((sinh / Hypotenuse(sinh)).High, x);
    }

    /// <summary>The number whose hyperbolic sine is x.</summary>
    public static double Asinh(double x) =>
        Math.Abs(x) < Tiny || !double.IsFinite(x)
            ? x
            : Math.CopySign(
                Math.Abs(x) > Huge ? LogOfTwice(Math.Abs(x)) : Exponential.Log(Math.Abs(x) + Hypotenuse(x)).High,
                x
            );

    /// <summary>The positive number whose hyperbolic cosine is x.</summary>
    public static double Acosh(double x) =>
        !(x >= 1) ? double.NaN
        : double.IsInfinity(x) ? x
        : x > Huge ? LogOfTwice(x)
        : Exponential.Log(x + DoubleDouble.Sqrt(DoubleDouble.Product(x, x) - 1)).High;

    /// <summary>The number whose hyperbolic tangent is x.</summary>
    public static double Atanh(double x) =>
        Math.Abs(x) < Tiny ? x
        : Math.Abs(x) < 1 ? 0.5 * Exponential.Log(DoubleDouble.Sum(1, x) / DoubleDouble.Sum(1, -x)).High
        : Math.Abs(x) == 1 ? x * double.PositiveInfinity
        : double.NaN;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ExpOf(DoubleDouble x)
    {
        if (!(Math.Abs(x.High) < 800))
        {
            return x.High < 0 ? 0 : x.High * double.PositiveInfinity;
        }

        var factor = Exponential.Exp(x, out var exponent).High;
        return Math.Abs(exponent) < 1000
            ? factor * BitConverter.Int64BitsToDouble((exponent + 1023L) << 52)
            : Math.ScaleB(factor, exponent);
    }

    private static double LogAtEnds(double x) =>
        x == 0 ? double.NegativeInfinity
        : x < 0 ? double.NaN
        : x;

    private static double PowAtEnds(double x, double y)
    {
        if (y == 0 || x == 1)
        {
            return 1;
        }

        if (double.IsNaN(x) || double.IsNaN(y) || (x < 0 && double.IsFinite(x) && y != Math.Floor(y)))
        {
            return double.NaN;
        }

        return double.IsNegative(x) ? (double.IsOddInteger(y) ? -1 : 1) * Pow(-x, y)
            : (x > 1) == (y > 0) ? double.PositiveInfinity
            : 0;
    }

    private static DoubleDouble OtherLeg(double x) => DoubleDouble.Sqrt(1 - DoubleDouble.Product(x, x));

    private static DoubleDouble Hypotenuse(DoubleDouble x) => DoubleDouble.Sqrt(1 + (x * x));

    private static double OnSideOf(double x, DoubleDouble angle) =>
        (double.IsNegative(x) ? Circular.Pi - angle : angle).High;

    private static double HalfExp(double x) => double.IsFinite(x) ? ExpOf(x - Exponential.Ln2) : x;

    private static double LogOfTwice(double x) => (Exponential.Log(x) + Exponential.Ln2).High;

    private static DoubleDouble SinhOf(double x)
    {
        // Near 0, the difference of two exponentials loses digits.
        if (x < 0.02)
        {
            var z = x * x;
            return DoubleDouble.Normalized(
                x,
                x * z * ((1.0 / 6) + (z * ((1.0 / 120) + (z * ((1.0 / 5040) + (z / 362880))))))
            );
        }

        var rising = Exponential.Exp(x, out var exponent) * Math.ScaleB(1, exponent);
        return (rising - (1 / rising)) * 0.5;
    }
}
