using static Swarm.Sdk.LaneMath;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.MultiObjective.Scalable;

/// <summary>
/// The transformations of the WFG toolkit, with the constants of its nine problems. Each works in place, and clamps its
/// result to [0, 1], since a rounding error below 0 would give NaN under a power.
/// </summary>
internal static class Transformations
{
    private const double Optimum = 0.35;

    /// <summary>s_linear: moves the optimum from 0 to 0.35.</summary>
    public static void ShiftLinear(Row y)
    {
        for (var j = 0; j < y.Blocks; j++)
        {
            y[j] = Unit(Abs(y[j] - Optimum) / Abs(Floor(Optimum - y[j]) + Optimum));
        }
    }

    /// <summary>b_flat: gives all of [0.75, 0.85] the value 0.8.</summary>
    public static void BiasFlat(Row y)
    {
        for (var j = 0; j < y.Blocks; j++)
        {
            var below = Min(0, Floor(y[j] - 0.75)) * 0.8 * (0.75 - y[j]) / 0.75;
            var above = Min(0, Floor(0.85 - y[j])) * 0.2 * (y[j] - 0.85) / 0.15;
            y[j] = Unit(0.8 + below - above);
        }
    }

    /// <summary>b_poly: y^0.02.</summary>
    public static void BiasPolynomial(Row y)
    {
        for (var j = 0; j < y.Blocks; j++)
        {
            y[j] = Unit(Pow(y[j], 0.02));
        }
    }

    /// <summary>s_decept: a narrow optimum at 0.35, and wide false ones at 0 and 1.</summary>
    public static void ShiftDeceptive(Row y)
    {
        const double A = Optimum,
            B = 0.001,
            C = 0.05;
        for (var j = 0; j < y.Blocks; j++)
        {
            var left = Floor(y[j] - A + B) * ((1 - C + ((A - B) / B)) / (A - B));
            var right = Floor(A + B - y[j]) * ((1 - C + ((1 - A - B) / B)) / (1 - A - B));
            y[j] = Unit(1 + ((Abs(y[j] - A) - B) * (left + right + (1 / B))));
        }
    }

    /// <summary>s_multi: 30 local minima on either side of 0.35.</summary>
    public static void ShiftMultimodal(Row y, double hills)
    {
        for (var j = 0; j < y.Blocks; j++)
        {
            var q = Abs(y[j] - Optimum) / (2 * (Floor(Optimum - y[j]) + Optimum));
            y[j] = Unit((1 + CosTurns(61 * (0.5 - q)) + (4 * hills * q * q)) / (hills + 2));
        }
    }

    /// <summary>b_param of the first so many, each by the mean of those after it.</summary>
    public static void BiasByLater(Row y, int count)
    {
        Lanes sum = 0;
        for (var j = y.Blocks - 1; j >= 0; j--)
        {
            var before = y[j];
            y[j] = j < count ? BiasBy(before, sum / (y.Blocks - 1 - j)) : before;
            sum += before;
        }
    }

    /// <summary>b_param from one on, each by the mean of those before it.</summary>
    public static void BiasByEarlier(Row y, int first)
    {
        Lanes sum = 0;
        for (var j = 0; j < y.Blocks; j++)
        {
            var before = y[j];
            y[j] = j >= first ? BiasBy(before, sum / j) : before;
            sum += before;
        }
    }

    /// <summary>r_sum, with the weights first, first + rise, first + 2·rise, ….</summary>
    public static Lanes Mean(Row y, int first = 1, int rise = 0)
    {
        Lanes sum = 0,
            weights = 0;
        for (var j = 0; j < y.Blocks; j++)
        {
            sum += (first + (j * rise)) * y[j];
            weights += first + (j * rise);
        }

        return Unit(sum / weights);
    }

    /// <summary>r_nonsep of the highest degree: no coordinate can be optimised alone.</summary>
    public static Lanes NonSeparable(Row y)
    {
        Lanes sum = 0;
        for (var i = 0; i < y.Blocks; i++)
        {
            sum += y[i];
            for (var j = 0; j < i; j++)
            {
                sum += 2 * Abs(y[i] - y[j]);
            }
        }

        var half = (y.Blocks + 1) / 2;
        return Unit(sum / (half * (1 + (2 * y.Blocks) - (2 * half))));
    }

    private static Lanes BiasBy(Lanes y, Lanes v)
    {
        const double A = 0.98 / 49.98;
        return Unit(Pow(y, 0.02 + (49.98 * (A - ((1 - (2 * v)) * Abs(Floor(0.5 - v) + A))))));
    }

    private static Lanes Unit(Lanes y) => Clamp(y, 0, 1);
}
