namespace Swarm.Operators.Splits;

internal record RatioOptions
{
    [Option("The first group's share at the start.", Min = 0, Max = 1)]
    public double Initial { get; init; } = 0.5;

    [Option("The least share of either group.", Min = 0, Max = 0.5)]
    public double Least { get; init; } = 0.1;

    [Option("Which end of the ranking by current value the first group takes.")]
    public Order Order { get; init; }
}

/// <summary>Two groups by rank, whose ratio adapts.</summary>
internal abstract class RatioSplit(RatioOptions options, RunContext run) : Split
{
    private readonly Group _ranked = new(run);
    private double _ratio = options.Initial;

    public sealed override int? Count => 2;

    protected ReadOnlySpan<int> First => _ranked.Members[..Boundary];

    protected ReadOnlySpan<int> Second => _ranked.Members[Boundary..];

    private int Boundary => (int)Math.Round(_ratio * _ranked.Count, MidpointRounding.AwayFromZero);

    protected sealed override void Assign(Group group, Partition parts)
    {
        ByRank.Rank(_ranked, group, group.Run.Population.Position, options.Order);
        if (NewRatio() is { } ratio)
        {
            _ratio = Math.Clamp(ratio, options.Least, 1 - options.Least);
        }

        parts.Add(First);
        parts.Add(Second);
    }

    /// <summary>
    /// The first group's new share, or null to keep it. The members are ranked, and split by the old share.
    /// </summary>
    protected abstract double? NewRatio();
}
