using Swarm.Operators.Algebra;

namespace Swarm.Operators.Initializers;

[Component("uniform", "Independent uniform points.")]
internal sealed class Uniform : Initializer
{
    public override void Fill(RunContext run, Matrix points)
    {
        for (var i = 0; i < points.Rows; i++)
        {
            points[i].SetFromUnitCube(run.Random.Uniforms(points.Columns), run.Space);
        }
    }
}
