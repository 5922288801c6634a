using Swarm.Operators.Algebra;

namespace Swarm.Operators.Variations;

[Component(
    "hypersphere",
    "A random point of the ball around the candidate that reaches to its parent. It does not depend on the axes.",
    Source = "Zambrano-Bigiarini, Clerc, Rojas, IEEE CEC 2013"
)]
internal sealed class Hypersphere(Hypersphere.Options options, RunContext run) : Variation
{
    internal sealed record Options
    {
        [Option(
            "Whether the point is uniform in the ball's volume. Otherwise its distance from the centre is uniform."
        )]
        public bool Even { get; init; }
    }

    private readonly Matrix _origin = new(1, run.Space.Dimension);

    public override void Apply(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            Row centre = batch.Candidates[member],
                direction = batch.Random.Normals(centre.Length);
            var u = batch.Random.Uniform();
            var share = options.Even ? LaneMath.Pow(u, 1.0 / centre.Length)[0] : u;
            var length = Rows.Distance(direction, _origin[0]);
            var radius = share * Rows.Distance(centre, batch.Parents[member]);
            centre.AddScaled(length > 0 ? radius / length : 0, direction);
        }
    }
}
