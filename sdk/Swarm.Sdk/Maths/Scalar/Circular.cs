using System.Numerics;

namespace Swarm.Sdk;

/// <summary>The sine and the angle of a point to about 64 bits, by a table of steps of π/64 and short series.</summary>
internal static class Circular
{
    /// <summary>The steps in a quarter of a turn, by which the cosine leads the sine.</summary>
    public const int Quarter = 32;

    private const int Turn = 4 * Quarter;
    private const double PiLow = 1.2246467991473532e-16;
    private const double PiLowest = -2.9947698097183397e-33;

    private static readonly DoubleDouble[] Sines = TabulateSines();

    public static DoubleDouble Pi => new(Math.PI, PiLow);

    /// <summary>sin(x + ahead·π/64), for a finite x.</summary>
    public static DoubleDouble Sin(double x, int ahead = 0)
    {
        var (steps, rest) = Math.Abs(x) < 1e8 ? Reduce(x) : LargeAngles.Reduce(x);
        var (sin, cos) = (Sines[(steps + ahead) & (Turn - 1)], Sines[(steps + ahead + Quarter) & (Turn - 1)]);
        var (r, z) = (rest.High, rest.High * rest.High);
        var sinTail =
            rest.Low - (r * z * ((1.0 / 6) - (z * ((1.0 / 120) - (z * ((1.0 / 5040) - (z * (1.0 / 362880))))))));
        var cosTail = (-r * rest.Low) - (z * (0.5 - (z * ((1.0 / 24) - (z * ((1.0 / 720) - (z * (1.0 / 40320))))))));

        var linear = DoubleDouble.Product(cos.High, r);
        var sum = DoubleDouble.Sum(sin.High, linear.High);
        var small = linear.Low + sin.Low + (cos.Low * r) + (cos.High * sinTail) + (sin.High * cosTail);
        return DoubleDouble.Normalized(sum.High, sum.Low + small);
    }

    /// <summary>The angle of a point of the first quadrant whose larger coordinate is near 1.</summary>
    public static DoubleDouble Angle(DoubleDouble y, DoubleDouble x)
    {
        if (y.High > x.High)
        {
            return (Pi * 0.5) - Angle(x, y);
        }

        // A guess within 0.005, and then the small angle that is left after turning the point back by it.
        var slope = y.High / x.High;
        var guess = slope / (1 + (0.28 * slope * slope));
        var (sin, cos) = (Sin(guess), Sin(guess, Quarter));
        var left = ((y * cos) - (x * sin)) / ((x * cos) + (y * sin));
        var z = left.High * left.High;
        return guess + left - (left.High * z * ((1.0 / 3) - (z * (0.2 - (z * ((1.0 / 7) - (z / 9)))))));
    }

    private static (int Steps, DoubleDouble Remainder) Reduce(double x)
    {
        var steps = Math.Round(x * (64 / Math.PI));
        var low = DoubleDouble.Product(steps, PiLow / 64);
        var rest = DoubleDouble.Sum(Math.FusedMultiplyAdd(steps, -Math.PI / 64, x), -low.High);
        return (
            double.ConvertToIntegerNative<int>(steps),
            DoubleDouble.Sum(rest.High, rest.Low - low.Low - (steps * (PiLowest / 64)))
        );
    }

    private static DoubleDouble[] TabulateSines()
    {
        var sines = new DoubleDouble[Turn];
        for (var j = 1; j <= Quarter; j++)
        {
            DoubleDouble angle = Pi * (j / 64.0),
                term = angle,
                sum = 0;
            for (var k = 2; k < 40; k += 2)
            {
                sum += term;
                term = -term * angle * angle / (k * (k + 1));
            }

            sines[j] = sines[(2 * Quarter) - j] = j == Quarter ? 1 : sum;
            sines[Turn - j] = sines[(2 * Quarter) + j] = -sines[j];
        }

        return sines;
    }

    /// <summary>The largest doubles need π to 1100 bits before their remainder has any right digit.</summary>
    private static class LargeAngles
    {
        private const int Bits = 1280;

        // Machin's formula.
        private static readonly BigInteger Step = ((16 * ArcCot(5)) - (4 * ArcCot(239))) / 64;

        public static (int Steps, DoubleDouble Remainder) Reduce(double x)
        {
            var exponent = Math.ILogB(x) - 52;
            var scaled = new BigInteger(Math.ScaleB(x, -exponent)) << (Bits + exponent);
            var steps = (scaled + (Math.Sign(x) * Step / 2)) / Step;
            var rest = (scaled - (steps * Step)) >> (Bits - 256);
            var high = (double)rest;
            var low = (double)(rest - new BigInteger(high));
            return ((int)(steps % Turn), DoubleDouble.Normalized(Math.ScaleB(high, -256), Math.ScaleB(low, -256)));
        }

        private static BigInteger ArcCot(int x)
        {
            BigInteger power = (BigInteger.One << Bits) / x,
                sum = 0;
            for (var k = 1; !power.IsZero; k += 2)
            {
                sum += power / k;
                power /= -x * x;
            }

            return sum;
        }
    }
}
