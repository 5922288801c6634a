namespace Swarm.Algorithms.Steps;

[Component(
    "resize",
    "Shrinks the population by dropping its worst members, or grows it by drawing and evaluating new ones.",
    Source = "Tanabe, Fukunaga, IEEE CEC 2014",
    Resizes = true
)]
internal sealed class Resize : Step
{
    // A gradual reduction drops a member or two at a time, and seeking those is cheaper than ranking all.
    private const int MostToSeek = 8;
    private const int MostMembers = 1_000_000;

    private readonly Options _options;
    private readonly RunContext _run;
    private readonly Group _members;
    private readonly Points _newcomers;
    private int _largest;
    private double _latest = double.PositiveInfinity;

    public Resize(Options options, RunContext run)
    {
        (_options, _run, _members, _newcomers) = (options, run, new Group(run), new Points(run, 0));
        run.Population.Resized += () => _largest = _largest == 0 ? run.Population.Count : _largest;
    }

    internal sealed record Options
    {
        [Option("The size that it should have now, rounded. It does not grow past a million.", Min = 1)]
        public required Schedule To { get; init; }

        [Option("The layer by which members are ranked.", Default = "position")]
        public required Points By { get; init; }

        [Option("How new members are drawn.", Default = "uniform")]
        public required Initializer Initializer { get; init; }

        [Option(
            "Whether it grows back after the population has shrunk. Otherwise it grows only when 'to' rises, or "
                + "passes the largest size so far, so that it does not undo another step's cut."
        )]
        public bool Regrow { get; init; }
    }

    public override void Apply(Group group)
    {
        // The host refuses this in a split. A plugin's step may hand on a group without telling the host.
        if (group != _run.Population.All)
        {
            throw new InvalidOperationException("'resize' renumbers the members, so it cannot work on a part of them.");
        }

        var size = Math.Max(1, Math.Round(_options.To.Next(_run), MidpointRounding.AwayFromZero));
        _largest = Math.Max(_largest, group.Count);
        var refills = _options.Regrow || size > _latest;
        _latest = size;
        if (size < group.Count)
        {
            Shrink(group, (int)size);
        }
        else if (size > (refills ? group.Count : _largest))
        {
            Grow(group, (int)Math.Min(Math.Min(size, MostMembers) - group.Count, _run.Remaining));
        }
    }

    private void Shrink(Group group, int size) =>
        _run.Population.Keep(
            group.Count - size <= MostToSeek ? WithoutWorst(group, size) : _members.Rank(group, _options.By)[..size]
        );

    private Span<int> WithoutWorst(Group group, int size)
    {
        var members = _members.Set(group.Members);
        for (; members.Length > size; members = members[..^1])
        {
            var place = members.IndexOf(_options.By.WorstOf(members));
            members[(place + 1)..].CopyTo(members[place..]);
        }

        return members;
    }

    // A newcomer begins as a copy of an old member, so that its memories hold evaluated points and not the origin.
    private void Grow(Group group, int count)
    {
        if (count <= 0)
        {
            return;
        }

        _newcomers.Resize(count);
        _options.Initializer.Fill(_run, _newcomers.Rows);
        _run.Evaluate(_newcomers);

        _members.Set([]);
        for (var k = 0; k < count; k++)
        {
            _members.Add(group.Members[k % group.Count]);
        }

        var population = _run.Population;
        var first = population.Spawn(_members.Members);
        for (var k = 0; k < count; k++)
        {
            population.Position.Copy(first + k, _newcomers, k);
            population.PersonalBest.Copy(first + k, _newcomers, k);
            population.Velocity[first + k].Values.Clear();
        }
    }
}
