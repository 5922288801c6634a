namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// Maps a slightly wider interval onto [0, 1]: unchanged in the middle, and a parabola near each end, so that an
/// optimum on a bound becomes a smooth minimum. The idea is that of Hansen's pycma.
/// </summary>
internal static class BoxFolding
{
    public const double Least = -Margin;
    public const double Most = 1 + Margin;

    private const double Margin = 0.05;

    public static double Fold(double x) =>
        x < Margin ? Rise(x - Least)
        : x > 1 - Margin ? 1 - Rise(Most - x)
        : x;

    public static double Unfold(double share) =>
        share < Margin ? Math.Sqrt(4 * Margin * share) - Margin
        : share > 1 - Margin ? 1 + Margin - Math.Sqrt(4 * Margin * (1 - share))
        : share;

    private static double Rise(double fromEnd) => fromEnd * fromEnd / (4 * Margin);
}
