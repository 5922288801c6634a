namespace Swarm.Operators.Fronts;

internal static class SeveralObjectives
{
    /// <summary>The run, for a component that has no meaning with one.</summary>
    public static RunContext WithSeveralObjectives(this RunContext run) =>
        run.Space.Objectives > 1
            ? run
            : throw new InputException("It weighs several objectives against each other, but the problem has one.");

    /// <summary>Lowers each of some values to the least that the feasible ones of some points have.</summary>
    public static void Least(this Points points, ReadOnlySpan<int> indices, Span<double> least)
    {
        foreach (var index in indices)
        {
            var f = points.Violation(index) == 0 ? points.Objectives(index) : [];
            for (var m = 0; m < f.Length; m++)
            {
                least[m] = Math.Min(least[m], f[m]);
            }
        }
    }

    /// <summary>Raises each of some values to the greatest that the feasible ones of some points have.</summary>
    public static void Greatest(this Points points, ReadOnlySpan<int> indices, Span<double> greatest)
    {
        foreach (var index in indices)
        {
            var f = points.Violation(index) == 0 ? points.Objectives(index) : [];
            for (var m = 0; m < f.Length; m++)
            {
                greatest[m] = Math.Max(greatest[m], f[m]);
            }
        }
    }

    /// <summary>Whether a is nowhere worse than b.</summary>
    public static bool Covers(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var covers = true;
        for (var m = 0; m < a.Length; m++)
        {
            covers &= a[m] <= b[m];
        }

        return covers;
    }
}
