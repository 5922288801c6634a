using Swarm.Results;
using static System.FormattableString;

namespace Swarm.Analysis.Statistics;

/// <summary>Tells a result that beats the best known value from one that passes it by rounding or tolerance.</summary>
/// <param name="Value">The best known value, if there is one.</param>
/// <param name="Maximize">Whether higher is better.</param>
/// <param name="Tolerance">By how much the sides of an equality may differ; null if there is no equality.</param>
internal sealed record KnownBest(double? Value, bool Maximize, double? Tolerance = null)
{
    /// <summary>A fraction with so many digits is taken to be rounded. One like 0.25 is taken to be exact.</summary>
    private const int DigitsIfRounded = 4;

    public bool IsBeatenBy(double result) =>
        Value is { } best && (Maximize ? result - best : best - result) > Margin(best);

    /// <summary>For a feasible result without noise; null if it gives no reason for doubt.</summary>
    public string? Doubt(double result) =>
        IsBeatenBy(result)
            ? Invariant($"The result, {result:R}, beats the best known value, {Value:R}. ")
                + "The model or that value may be wrong."
            : null;

    /// <summary>It goes by the size of the value, so that the unit does not matter. Only 0 has no size.</summary>
    private double Margin(double best)
    {
        var (size, slack) = (Math.Abs(best), 10 * (Tolerance ?? 0));
        if (size == 0)
        {
            return Math.Max(TraceRecorder.SolvedError, slack);
        }

        var (digits, unit) = Rounding.DigitsOf(best);
        var rounding = digits >= DigitsIfRounded && !double.IsInteger(best) ? unit / 2 : 0;
        var passed = Tolerance is null ? 1e-6 * size : Math.Clamp(slack, 1e-3 * size, 0.1 * size);
        return Math.Max(rounding, passed);
    }
}
