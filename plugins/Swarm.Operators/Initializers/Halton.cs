using Swarm.Operators.Algebra;

namespace Swarm.Operators.Initializers;

[Component(
    "halton",
    "Consecutive Halton points, from a random place in the sequence.",
    Source = "Halton, Numer. Math. 2, 1960"
)]
internal sealed class Halton : Initializer
{
    public override void Fill(RunContext run, Matrix points)
    {
        var sequence = HaltonSequence.At(run);
        for (var i = 0; i < points.Rows; i++)
        {
            sequence.Next(points[i].Values);
            points[i].SetFromUnitCube(points[i], run.Space);
        }
    }
}
