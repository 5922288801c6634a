using Swarm.Solving.Searching;

namespace Swarm.Solving.Pages;

/// <summary>The values at which a plot looks at one variable.</summary>
internal static class Ruler
{
    // Without a bound, a fit's variable is shown this many standard errors to that side.
    private const double Errors = 5;

    public static bool IsDiscrete(Variable variable) => variable.IsInteger || variable.Values is not null;

    /// <summary>At most that many, evenly spread over its range, in rising order.</summary>
    public static double[] Of(Answer answer, int j, int count)
    {
        var variable = answer.Problem.Variables[j];
        var shares = Enumerable.Range(0, count).Select(k => count == 1 ? 0.5 : k / (count - 1.0));
        if (variable.Values is { } values)
        {
            return [.. shares.Select(share => values[(int)Math.Round(share * (values.Count - 1))]).Distinct()];
        }

        var (low, high) = Range(answer, j);
        var places = shares.Select(share =>
            variable.IsLogarithmic
                ? ScalarMath.Exp(double.Lerp(ScalarMath.Log(low), ScalarMath.Log(high), share))
                : double.Lerp(low, high, share)
        );
        return [.. places.Select(x => Math.Clamp(variable.IsInteger ? Math.Round(x) : x, low, high)).Distinct()];
    }

    private static (double Low, double High) Range(Answer answer, int j)
    {
        var (variable, x, _) = answer.Variables[j];
        var reach =
            answer.Uncertainty?.StandardErrors[j] is { } error and < double.PositiveInfinity
            && error > 1e-9 * Math.Abs(x)
                ? Errors * error
            : Math.Max(Math.Abs(x), Math.Abs(variable.Start ?? 1)) is var size and > 0 ? size
            : 1;
        var isBounded = double.IsFinite(variable.Upper - variable.Lower);
        var (low, high) = isBounded
            ? (variable.Lower, variable.Upper)
            : (Math.Max(variable.Lower, x - reach), Math.Min(variable.Upper, x + reach));
        return variable.IsInteger ? (Math.Ceiling(low), Math.Floor(high)) : (low, high);
    }
}
