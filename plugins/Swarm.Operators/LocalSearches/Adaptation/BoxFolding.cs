namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// Maps an interval that is wider by a margin onto [0, 1]: unchanged in the middle, and a parabola near each end, so
/// that an optimum on a bound becomes a smooth minimum. The idea is that of Hansen's pycma.
/// </summary>
internal readonly record struct BoxFolding(double Margin)
{
    public static BoxFolding Smooth => new(0.05);

    public double Least => -Margin;

    public double Most => 1 + Margin;

    public double Fold(double x) =>
        x < Margin ? Rise(x - Least)
        : x > 1 - Margin ? 1 - Rise(Most - x)
        : x;

    public double Unfold(double share) =>
        share < Margin ? Math.Sqrt(4 * Margin * share) - Margin
        : share > 1 - Margin ? 1 + Margin - Math.Sqrt(4 * Margin * (1 - share))
        : share;

    private double Rise(double fromEnd) => Margin > 0 ? fromEnd * fromEnd / (4 * Margin) : 0;
}
