namespace Swarm.Operators.Splits;

internal record EnsembleOptions
{
    [Option("The number of groups, one for each strategy.", Min = 1, Max = 1000)]
    public required int Count { get; init; }
}

/// <summary>
/// Deals the members at random to competing strategies, and credits each with what its members' next candidates
/// achieve.
/// </summary>
internal abstract class EnsembleSplit : Split
{
    private readonly Group _shuffled;
    private readonly Column<int?> _strategy;
    private readonly int[] _sizes;

    protected EnsembleSplit(EnsembleOptions options, RunContext run)
    {
        (_shuffled, _strategy, _sizes) = (new Group(run), run.Population.AddColumn<int?>(), new int[options.Count]);
        run.BatchJudged += Tally;
    }

    public sealed override int? Count => _sizes.Length;

    protected sealed override void Assign(Group group, Partition parts)
    {
        Apportion(group.Count, _sizes);
        var rest = _shuffled.Set(group.Members);
        group.Run.Random.Shuffle(rest);
        for (var k = 0; k < _sizes.Length; k++)
        {
            // Every part first makes room for the whole group, so that it never has to grow in a later generation.
            foreach (var member in parts.Add(group.Members).Set(rest[.._sizes[k]]))
            {
                _strategy[member] = k;
            }

            rest = rest[_sizes[k]..];
        }
    }

    /// <summary>Says how many of the members each strategy gets.</summary>
    protected abstract void Apportion(int members, Span<int> sizes);

    /// <summary>Told of each evaluated candidate of a strategy.</summary>
    protected abstract void Credit(int strategy, Batch batch, int member);

    private void Tally(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            if (_strategy[member] is { } strategy && !batch.Outcome(member).HasFlag(Outcomes.Skipped))
            {
                Credit(strategy, batch, member);
            }

            _strategy[member] = null;
        }
    }
}
