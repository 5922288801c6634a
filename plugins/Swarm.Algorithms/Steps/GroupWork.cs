namespace Swarm.Algorithms.Steps;

/// <summary>The steps or variations of each group of a split.</summary>
internal sealed class GroupWork<T>
{
    // Instances for further groups are built when those first have members.
    private const int MostBuiltAhead = 64;

    private readonly List<T[]?> _lists;
    private readonly Func<T[]> _another;

    /// <param name="by">The split.</param>
    /// <param name="groups">The lists of the first groups.</param>
    /// <param name="each">Builds the list of any other group.</param>
    /// <param name="sharesState">Whether one such list serves them all.</param>
    /// <param name="run">The run.</param>
    public GroupWork(Split by, T[][] groups, Func<RunContext, T[]>? each, bool sharesState, RunContext run)
    {
        var first = each?.Invoke(run) ?? [];
        Check(by, groups.Length, hasEach: first.Length > 0);
        _lists = [.. groups, first];
        _another = each is null || sharesState ? () => first : () => each(run);
        while (_lists.Count < Math.Min(by.Count ?? 0, MostBuiltAhead))
        {
            _lists.Add(_another());
        }
    }

    /// <summary>The list of a group that has members, after <see cref="Provide"/>.</summary>
    public T[] this[int group] => _lists[group]!;

    /// <summary>
    /// Builds the lists that are missing, all before any of them works, so that all see the same past.
    /// </summary>
    public void Provide(Partition parts)
    {
        for (var k = 0; k < parts.Count; k++)
        {
            if (k == _lists.Count)
            {
                _lists.Add(null);
            }

            if (_lists[k] is null && parts[k].Count > 0)
            {
                _lists[k] = _another();
            }
        }
    }

    private static void Check(Split split, int listed, bool hasEach)
    {
        if (listed == 0 && !hasEach)
        {
            throw new InputException("Give 'groups', with one list for each group, or 'each', with one list for all.");
        }

        if (listed > split.Count || (listed < split.Count && !hasEach))
        {
            throw new InputException(
                $"'by' makes {split.Count} groups, but 'groups' lists {listed}. Write [] for a group that does nothing."
            )
            {
                Option = "Groups",
            };
        }
    }
}
