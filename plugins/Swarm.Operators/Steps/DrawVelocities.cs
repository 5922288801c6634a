namespace Swarm.Operators.Steps;

[Component("draw-velocities", "Gives each member a uniform random velocity, usually at the start.")]
internal sealed class DrawVelocities(DrawVelocities.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("The upper end in each coordinate.")]
        public required double To { get; init; }

        [Option("The lower end; by default minus the upper one.")]
        public double? From { get; init; }

        [Option("Whether the ends are in the variables' own units, and not shares of their ranges.")]
        public bool Absolute { get; init; }
    }

    public override void Apply(Group group)
    {
        var from = options.From ?? -options.To;
        foreach (var member in group.Members)
        {
            Row v = run.Population.Velocity[member],
                u = run.Random.Uniforms(v.Length);
            for (var b = 0; b < v.Blocks; b++)
            {
                v[b] = (from + ((options.To - from) * u[b])) * (options.Absolute ? 1 : run.Space.Range[b]);
            }
        }
    }
}
