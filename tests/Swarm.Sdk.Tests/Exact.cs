using System.Numerics;

namespace Swarm.Sdk.Tests;

/// <summary>
/// Series in fixed point with 192 binary places: a reference far finer than the errors that it measures.
/// </summary>
internal static class Exact
{
    private const int Places = 192;

    public static readonly BigInteger One = BigInteger.One << Places;

    private static readonly BigInteger Ln2 = 2 * OddSeries(One / 3, 1);

    // Machin's formula.
    private static readonly BigInteger Tau = (32 * OddSeries(One / 5, -1)) - (8 * OddSeries(One / 239, -1));

    public static BigInteger Of(double x) =>
        x == 0 ? 0 : new BigInteger(Math.ScaleB(x, 52 - Math.ILogB(x))) << (Places - 52 + Math.ILogB(x));

    public static double Size(BigInteger x) => Math.ScaleB((double)BigInteger.Abs(x), -Places);

    public static BigInteger Times(BigInteger a, BigInteger b) => a * b / One;

    public static BigInteger Turns(double radians) => (Of(radians) << Places) / Tau;

    public static BigInteger SinTurns(BigInteger turns)
    {
        var x = Times(turns % One, Tau);
        BigInteger sum = 0,
            square = Times(x, x);
        for (var (term, k) = (x, 2); !term.IsZero; k += 2)
        {
            sum += term;
            term = -Times(term, square) / (k * (k + 1));
        }

        return sum;
    }

    public static BigInteger Log(double x)
    {
        var exponent = Math.ILogB(x);
        var mantissa = Of(Math.ScaleB(x, -exponent));
        return (exponent * Ln2) + (2 * OddSeries(((mantissa - One) << Places) / (mantissa + One), 1));
    }

    /// <summary>artanh x if the sign is 1, and arctan x if it is −1.</summary>
    private static BigInteger OddSeries(BigInteger x, int sign)
    {
        BigInteger sum = 0,
            square = sign * Times(x, x);
        for (var (power, k) = (x, 1); !power.IsZero; power = Times(power, square), k += 2)
        {
            sum += power / k;
        }

        return sum;
    }
}
