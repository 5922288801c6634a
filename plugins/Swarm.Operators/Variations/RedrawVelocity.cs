using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

[Component(
    "redraw-velocity",
    "Gives each coordinate of the velocity that is over the limit a uniform value within it.",
    Source = "Zhao, Zhao, Zhao, IEEE Access, 2023"
)]
internal sealed class RedrawVelocity(RedrawVelocity.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The greatest speed, as a share of the range.", Min = 0)]
        public required double Limit { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var range = batch.Run.Space.Range;
        foreach (var member in batch.Members)
        {
            Row v = batch.Population.Velocity[member],
                u = batch.Random.Uniforms(v.Length);
            for (var b = 0; b < v.Blocks; b++)
            {
                var most = options.Limit * range[b];
                v[b] = Select(Abs(v[b]) <= most, v[b], ((2 * u[b]) - 1) * most);
            }
        }
    }
}
