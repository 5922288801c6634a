using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>
/// The exponential and the logarithm to about 68 bits, by a table and a short series (Tang, ACM TOMS 15, 1989).
/// </summary>
internal static class Exponential
{
    private const int Steps = 128;
    private const double Ln2High = 0.6931471805599453;
    private const double Ln2Low = 2.3190468138462996e-17;

    private static readonly DoubleDouble[] RootsOfTwo = TabulateRoots();
    private static readonly (double Inverse, DoubleDouble Log)[] Logs = TabulateLogs();

    public static DoubleDouble Ln2 => new(Ln2High, Ln2Low);

    /// <summary>e^x as a factor near 1 and a power of two, for |x| up to 800.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Exp(DoubleDouble x, out int exponent)
    {
        var steps = Math.Round(x.High * (Steps / Ln2High));
        var (r, rest) = DoubleDouble.Sum(
            Math.FusedMultiplyAdd(steps, -Ln2High / Steps, x.High),
            x.Low - (steps * (Ln2Low / Steps))
        );
        var square = r * r;
        var tail =
            rest
            + (square * (0.5 + (r * (1.0 / 6)) + (square * ((1.0 / 24) + (r * (1.0 / 120)) + (square * (1.0 / 720))))));

        var whole = double.ConvertToIntegerNative<int>(steps);
        var root = RootsOfTwo[whole & (Steps - 1)];
        exponent = whole >> 7;
        var linear = DoubleDouble.Product(root.High, r);
        var sum = DoubleDouble.Normalized(root.High, linear.High);
        return DoubleDouble.Normalized(
            sum.High,
            sum.Low + (linear.Low + root.Low + (root.Low * r) + (root.High * tail))
        );
    }

    /// <summary>ln x, for a positive and finite x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Log(double x)
    {
        // x = 2^n·m with m in [0.75, 1.5), and m is within 1/192 of a tabulated number.
        var shift = double.IsNormal(x) ? 0 : 64;
        var bits = BitConverter.DoubleToInt64Bits(shift == 0 ? x : x * 18446744073709551616.0);
        var n = (bits - 0x3FE8000000000000) >> 52;
        var m = BitConverter.Int64BitsToDouble(bits - (n << 52));
        var (inverse, log) = Logs[double.ConvertToIntegerNative<int>((m * Steps) + 0.5)];
        var ratio = DoubleDouble.Product(m, inverse);
        var r = ratio.High - 1;

        var square = DoubleDouble.Product(r, r);
        var z = square.High;
        var series =
            (1.0 / 3) - (r * 0.25) + (z * (0.2 - (r * (1.0 / 6)) + (z * ((1.0 / 7) - (r * 0.125) + (z * (1.0 / 9))))));
        var near = DoubleDouble.Normalized(r, -0.5 * z);
        var twos = DoubleDouble.Product(n - shift, Ln2High);
        var far = DoubleDouble.Sum(twos.High, log.High);
        var sum = DoubleDouble.Sum(far.High, near.High);
        var small = (ratio.Low * (1 - r + z)) - (0.5 * square.Low) + near.Low + (z * r * series);
        return DoubleDouble.Normalized(
            sum.High,
            sum.Low + (far.Low + twos.Low + ((n - shift) * Ln2Low) + log.Low + small)
        );
    }

    public static DoubleDouble Log(DoubleDouble x) => Log(x.High) + (x.Low / x.High);

    /// <summary>2^(j/128), as the powers of a repeated square root.</summary>
    private static DoubleDouble[] TabulateRoots()
    {
        DoubleDouble step = 2;
        for (var halvings = 1; halvings < Steps; halvings *= 2)
        {
            step = DoubleDouble.Sqrt(step);
        }

        var roots = new DoubleDouble[Steps];
        roots[0] = 1;
        for (var j = 1; j < Steps; j++)
        {
            roots[j] = roots[j - 1] * step;
        }

        return roots;
    }

    /// <summary>c = 128/j, rounded, with −ln c = 2·atanh((1 − c)/(1 + c)).</summary>
    private static (double, DoubleDouble)[] TabulateLogs()
    {
        var logs = new (double, DoubleDouble)[(3 * Steps / 2) + 1];
        for (var j = 3 * Steps / 4; j < logs.Length; j++)
        {
            var inverse = (double)Steps / j;
            var s = DoubleDouble.Sum(1, -inverse) / DoubleDouble.Sum(1, inverse);
            DoubleDouble power = s,
                sum = 0;
            for (var k = 1; k < 40; k += 2)
            {
                sum += power / k;
                power *= s * s;
            }

            logs[j] = (inverse, sum * 2);
        }

        return logs;
    }
}
