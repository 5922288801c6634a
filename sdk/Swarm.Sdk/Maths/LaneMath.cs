using System.Runtime.CompilerServices;
using static Swarm.Sdk.Lanes;

namespace Swarm.Sdk;

/// <summary>
/// Elementary functions of <see cref="Lanes"/>. They use only exactly rounded operations, so they give the same bits
/// on every machine, and they take the same time for every argument.
/// </summary>
public static class LaneMath
{
    // Adding 1.5·2^52 rounds to a whole number and leaves that number in the low bits.
    private const double Shifter = 6755399441055744.0;
    private const double Ln2High = 0.6931471803691238;
    private const double Ln2Low = 1.9082149292705877e-10;
    private const double TurnsPerRadian = 0.15915494309189535;
    private const double TurnsPerRadianLow = -9.839338337591243e-18;

    /// <summary>cos(2π·turns), within 5e-16 for every finite argument, and exactly 1 at whole turns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes CosTurns(Lanes turns) => SinOfQuarter(0.25 - Abs(turns - Round(turns)));

    /// <summary>sin(2π·turns), within 5e-16 for every finite argument, and exactly 0 at whole turns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes SinTurns(Lanes turns)
    {
        var rest = turns - Round(turns);
        return SinOfQuarter(Max(Min(rest, 0.5 - rest), -0.5 - rest));
    }

    /// <summary>The cosine, within 1.5e-15 + 1e-31·|radians|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Cos(Lanes radians) => CosTurns(PartOfTurn(radians));

    /// <summary>The sine, within 1.5e-15 + 1e-31·|radians|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sin(Lanes radians) => SinTurns(PartOfTurn(radians));

    /// <summary>e to the power x, within 3e-16 relative where the result is a normal number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x)
    {
        x = Min(710, Max(-746, x));
        var n = Round(x * 1.4426950408889634);
        var r = MultiplyAdd(n, -Ln2Low, MultiplyAdd(n, -Ln2High, x));
        Lanes p = 2.510038319586702e-08;
        p = MultiplyAdd(p, r, 2.7620085455018414e-07);
        p = MultiplyAdd(p, r, 2.7557268464831627e-06);
        p = MultiplyAdd(p, r, 2.4801521302241082e-05);
        p = MultiplyAdd(p, r, 0.00019841269863050506);
        p = MultiplyAdd(p, r, 0.001388888891720967);
        p = MultiplyAdd(p, r, 0.008333333333330063);
        p = MultiplyAdd(p, r, 0.041666666666624136);
        p = MultiplyAdd(p, r, 0.16666666666666669);
        p = MultiplyAdd(p, r, 0.5000000000000001);
        p = MultiplyAdd(MultiplyAdd(p, r, 1), r, 1);

        // Two factors, because 2^n itself overflows or vanishes before the result does.
        var half = Floor(n * 0.5);
        return p * PowerOfTwo(half) * PowerOfTwo(n - half);
    }

    /// <summary>The natural logarithm, within 5e-16 relative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log(Lanes x)
    {
        var tiny = x < 1e-300;
        var result = LogOfNormal(Select(tiny, x * 18014398509481984.0, x), tiny & -54.0);
        result = Select(x < double.PositiveInfinity, result, x);
        return Select(x <= 0, Select(x < 0, double.NaN, double.NegativeInfinity), result);
    }

    /// <summary>x to the power y, for x ≥ 0 and y ≠ 0, within 7e-16·(1 + |y·ln x|) relative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Pow(Lanes x, Lanes y) => Exp(y * Log(x));

    /// <summary>ln(x·2^exponent) for a positive, finite, normal x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Lanes LogOfNormal(Lanes x, Lanes exponent)
    {
        // Split x into 2^n·m with m in [√½, √2); then ln m = 2·atanh(s) with s = (m − 1)/(m + 1).
        var moved = AddBits(x, BitConverter.UInt64BitsToDouble(0x00095F619980C433));
        var n = (ShiftBitsRight(moved, 52) | 4503599627370496.0) - (4503599627370496.0 + 1023) + exponent;
        var m = AddBits(
            moved & BitConverter.UInt64BitsToDouble(0x000FFFFFFFFFFFFF),
            BitConverter.UInt64BitsToDouble(0x3FE6A09E667F3BCD)
        );
        var s = (m - 1) / (m + 1);
        var z = s * s;
        Lanes p = 0.14616576421644387;
        p = MultiplyAdd(p, z, 0.15331711346672997);
        p = MultiplyAdd(p, z, 0.18182889433757515);
        p = MultiplyAdd(p, z, 0.22222211130560726);
        p = MultiplyAdd(p, z, 0.28571428626001427);
        p = MultiplyAdd(p, z, 0.3999999999989945);
        p = MultiplyAdd(p, z, 0.666666666666667);
        return MultiplyAdd(n, Ln2High, MultiplyAdd(s * z, p, MultiplyAdd(n, Ln2Low, s + s)));
    }

    /// <summary>sin(2π·t) for |t| ≤ ¼, by a Chebyshev fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes SinOfQuarter(Lanes t)
    {
        var z = t * t;
        Lanes p = 0.10089695501646812;
        p = MultiplyAdd(p, z, -0.7177337921413454);
        p = MultiplyAdd(p, z, 3.8199280942271643);
        p = MultiplyAdd(p, z, -15.0946416761179);
        p = MultiplyAdd(p, z, 42.058693925428685);
        p = MultiplyAdd(p, z, -76.70585975282492);
        p = MultiplyAdd(p, z, 81.60524927607362);
        p = MultiplyAdd(p, z, -41.341702240399755);
        p = MultiplyAdd(p, z, 6.283185307179586);
        return p * t;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes PartOfTurn(Lanes radians) =>
        MultiplyAdd(radians, TurnsPerRadianLow, MultiplyAdd(radians, TurnsPerRadian, -Round(radians * TurnsPerRadian)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes PowerOfTwo(Lanes n) => ShiftBitsLeft(n + (Shifter + 1023), 52);
}
