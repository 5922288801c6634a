using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

[Component(
    "restart-velocity",
    "Gives each coordinate whose velocity is exactly 0 a uniform one, and moves the candidate by it.",
    Source = "Ratnaweera, Halgamuge, Watson, IEEE Trans. Evol. Comput. 8(3), 2004"
)]
internal sealed class RestartVelocity(RestartVelocity.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The greatest new speed, as a share of the range.", Min = 0)]
        public required Control Speed { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var speeds = options.Speed.For(batch);
        var range = batch.Run.Space.Range;
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                v = batch.Population.Velocity[member],
                u = batch.Random.Uniforms(v.Length);
            for (var b = 0; b < v.Blocks; b++)
            {
                var kick = (((2 * u[b]) - 1) * speeds[member] * range[b]) & Equal(v[b], 0);
                v[b] += kick;
                x[b] += kick;
            }
        }
    }
}
