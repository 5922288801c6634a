namespace Swarm.Operators.LocalSearches;

/// <summary>The variables that a search moves.</summary>
internal static class FreeVariables
{
    /// <summary>Most searches keep a few square matrices, which take 200 MB apiece at this size.</summary>
    public const int Most = 5000;

    /// <summary>Those that are real and not fixed.</summary>
    public static int[] Continuous(SearchSpace space, bool keepsMatrix = true) =>
        Where(space, j => space.KindOf(j) == VariableKind.Real, keepsMatrix);

    /// <summary>Those that are not fixed.</summary>
    public static int[] All(SearchSpace space, bool keepsMatrix = true) => Where(space, _ => true, keepsMatrix);

    private static int[] Where(SearchSpace space, Func<int, bool> moves, bool keepsMatrix)
    {
        int[] free = [.. Enumerable.Range(0, space.Dimension).Where(j => space.Range.Values[j] > 0 && moves(j))];
        return free.Length <= Most || !keepsMatrix
            ? free
            : throw new InputException(
                $"This search keeps a D × D matrix, so it takes at most {Most} free variables, but the problem has "
                    + $"{free.Length}."
            );
    }
}
