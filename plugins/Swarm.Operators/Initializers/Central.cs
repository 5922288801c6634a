using Swarm.Operators.Algebra;

namespace Swarm.Operators.Initializers;

[Component("central", "Uniform points in the middle of the box, from where no place in it is far.")]
internal sealed class Central(Central.Options options) : Initializer
{
    internal sealed record Options
    {
        [Option("The share of each range that the middle takes.", Min = 0, Max = 1)]
        public double Share { get; init; } = 0.2;
    }

    public override void Fill(RunContext run, Matrix points)
    {
        for (var i = 0; i < points.Rows; i++)
        {
            Row point = points[i], u = run.Random.Uniforms(points.Columns);
            for (var b = 0; b < point.Blocks; b++)
            {
                point[b] = 0.5 + (options.Share * (u[b] - 0.5));
            }

            point.SetFromUnitCube(point, run.Space);
        }
    }
}
