using MathNet.Numerics;

namespace Swarm.Analysis.Statistics;

/// <summary>
/// Welch's t-test, which needs only what papers print: means, standard deviations and the number of runs.
/// </summary>
internal sealed record WelchTest(double T, double DegreesOfFreedom, double P)
{
    /// <summary>How the first fares, where the lower mean is the better.</summary>
    public Outcome Outcome => Significance.Judge(P, T < 0);

    /// <summary>
    /// With no spread on either side, P is 1 for equal means and 0 for others. With fewer than two runs on a side, it
    /// is NaN.
    /// </summary>
    public static WelchTest Of(double mean1, double deviation1, int count1, double mean2, double deviation2, int count2)
    {
        if (count1 < 2 || count2 < 2 || !double.IsFinite(mean1 - mean2) || !double.IsFinite(deviation1 + deviation2))
        {
            return new(double.NaN, double.NaN, double.NaN);
        }

        if (Rounding.AreTied(mean1, mean2))
        {
            mean2 = mean1;
        }

        var (error1, error2) = (deviation1 / Math.Sqrt(count1), deviation2 / Math.Sqrt(count2));
        var error = double.Hypot(error1, error2);
        if (error == 0)
        {
            return mean1 == mean2
                ? new(0, double.NaN, 1)
                : new(double.CopySign(double.PositiveInfinity, mean1 - mean2), double.NaN, 0);
        }

        var t = (mean1 - mean2) / error;
        var freedom = 1 / ((Math.Pow(error1 / error, 4) / (count1 - 1)) + (Math.Pow(error2 / error, 4) / (count2 - 1)));
        return new(t, freedom, SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + (t * t))));
    }
}
