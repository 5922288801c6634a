namespace Swarm.Operators.Progress;

/// <summary>Whom a component looks at that its source defines on a whole swarm.</summary>
internal enum Horizon
{
    Population,
    Group,
}

internal record HorizonOptions
{
    [Option("Whether it looks at the whole population, or inside a split only at its group.")]
    public Horizon Look { get; init; }

    public Group Around(Group group) => Look == Horizon.Group ? group : group.Run.Population.All;
}
