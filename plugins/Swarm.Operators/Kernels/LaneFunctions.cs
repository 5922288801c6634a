using System.Runtime.CompilerServices;
using static Swarm.Sdk.Lanes;
using One = System.Func<Swarm.Sdk.Lanes, Swarm.Sdk.Lanes>;
using Three = System.Func<Swarm.Sdk.Lanes, Swarm.Sdk.Lanes, Swarm.Sdk.Lanes, Swarm.Sdk.Lanes>;
using Two = System.Func<Swarm.Sdk.Lanes, Swarm.Sdk.Lanes, Swarm.Sdk.Lanes>;

namespace Swarm.Operators.Kernels;

/// <summary>The functions of the formula language that have a vector form.</summary>
internal static class LaneFunctions
{
    public static IReadOnlyDictionary<string, Delegate> All { get; } =
        new Dictionary<string, Delegate>(StringComparer.OrdinalIgnoreCase)
        {
            ["abs"] = (One)Abs,
            ["sign"] = (One)Sign,
            ["sqrt"] = (One)Sqrt,
            ["exp"] = (One)LaneMath.Exp,
            ["ln"] = (One)LaneMath.Log,
            ["log"] = (One)LaneMath.Log,
            ["sin"] = (One)LaneMath.Sin,
            ["cos"] = (One)LaneMath.Cos,
            ["tan"] = (One)Tan,
            ["tanh"] = (One)Tanh,
            ["floor"] = (One)Floor,
            ["ceil"] = (One)Ceiling,
            ["round"] = (One)RoundAwayFromZero,
            ["pow"] = (Two)Power,
            ["mod"] = (Two)Modulo,
            ["min"] = (Two)Min,
            ["max"] = (Two)Max,
            ["clamp"] = (Three)Clamp,
            ["if"] = (Three)Select,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Negate(Lanes x) => -x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Unequal(Lanes a, Lanes b) => ~Equal(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MaskOfNumber(Lanes x) => ~Equal(x, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes NumberOfMask(Lanes mask) => mask & 1.0;

    /// <summary>tan(π·(u − ½)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes CauchyOfUniform(Lanes u)
    {
        var turns = 0.5 * (u - 0.5);
        return LaneMath.SinTurns(turns) / LaneMath.CosTurns(turns);
    }

    /// <summary>Also for an exponent of 0, and for a whole power of a negative number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Power(Lanes x, Lanes y)
    {
        var size = LaneMath.Pow(Abs(x), y);
        var ofNegative = Select(Equal(Floor(y), y), Select(Equal(Floor(0.5 * y), 0.5 * y), size, -size), double.NaN);
        return Select(Equal(y, 0), 1, Select(x < 0, ofNegative, size));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Sign(Lanes x) => Select(x > 0, 1, Select(x < 0, -1, x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Tan(Lanes x) => LaneMath.Sin(x) / LaneMath.Cos(x);

    // The quotient loses digits near 0, where the series takes over.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Tanh(Lanes x) =>
        Select(Abs(x) < 1e-3, x - (x * x * x / 3), 1 - (2 / (LaneMath.Exp(2 * x) + 1)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Ceiling(Lanes x) => -Floor(-x);

    // The greatest double below ½, since adding ½ itself would round 0.49999999999999994 up.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes RoundAwayFromZero(Lanes x) => Floor(Abs(x) + 0.49999999999999994) | (x & -0.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Modulo(Lanes x, Lanes y) => x - (y * Floor(x / y));
}
