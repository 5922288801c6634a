namespace Swarm.Operators.Splits;

[Component(
    "sub-swarms",
    "Small groups of one size that stay together, for good or until they are regrouped at random.",
    Source = "Liang, Suganthan, IEEE SIS 2005"
)]
internal sealed class SubSwarms(SubSwarms.Options options, RunContext run) : Split
{
    internal sealed record Options
    {
        [Option("The number of members in each. Those left over are spread among the groups.", Min = 1)]
        public required int Size { get; init; }

        [Option(
            "They are formed at random, and anew after each generation that is a multiple of this. By default they "
                + "are consecutive members.",
            Min = 1
        )]
        public int? RegroupEvery { get; init; }

        [Option(
            "They are also regrouped when the personal bests of one lie within this of their best in every coordinate.",
            Min = 0
        )]
        public double? RegroupWithin { get; init; }
    }

    // Places in the group, not member numbers, so that it holds for whichever members the group has.
    private readonly Group _places = new(run);
    private readonly Group _members = new(run);
    private long _period;

    private int Parts => Math.Max(1, _members.Count / options.Size);

    protected override void Assign(Group group, Partition parts)
    {
        var period = (run.Generation - 1) / options.RegroupEvery ?? 0;
        var isNew = _places.Count != group.Count;
        if (isNew)
        {
            _places.Set(run.Population.All.Members[..group.Count]);
        }

        Seat(group);
        if (period != _period || (isNew && options.RegroupEvery is not null) || AnyHasConverged())
        {
            run.Random.Shuffle(_places.Set(_places.Members));
            Seat(group);
        }

        _period = period;
        for (var k = 0; k < Parts; k++)
        {
            parts.Add(Part(k));
        }
    }

    private void Seat(Group group)
    {
        var members = _members.Set(_places.Members);
        foreach (ref var member in members)
        {
            member = group.Members[member];
        }
    }

    private ReadOnlySpan<int> Part(int k) =>
        _members.Members[(int)((long)k * _members.Count / Parts)..(int)((k + 1L) * _members.Count / Parts)];

    private bool AnyHasConverged()
    {
        for (var k = 0; options.RegroupWithin is { } tolerance && k < Parts; k++)
        {
            if (Part(k) is { Length: > 1 } part && HasConverged(part, tolerance))
            {
                return true;
            }
        }

        return false;
    }

    private bool HasConverged(ReadOnlySpan<int> part, double tolerance)
    {
        var bests = run.Population.PersonalBest;
        var leader = bests[bests.BestOf(part)].Values;
        foreach (var member in part)
        {
            var p = bests[member].Values;
            for (var j = 0; j < p.Length; j++)
            {
                if (Math.Abs(p[j] - leader[j]) > tolerance)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
