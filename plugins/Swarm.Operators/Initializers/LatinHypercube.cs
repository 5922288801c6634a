using Swarm.Operators.Algebra;

namespace Swarm.Operators.Initializers;

[Component(
    "latin-hypercube",
    "Cuts each range into as many slices as there are points, and puts one point in each.",
    Source = "McKay, Beckman, Conover, Technometrics 21(2), 1979"
)]
internal sealed class LatinHypercube : Initializer
{
    public override void Fill(RunContext run, Matrix points)
    {
        int[] slices = [.. Enumerable.Range(0, points.Rows)];
        for (var j = 0; j < points.Columns; j++)
        {
            run.Random.Shuffle<int>(slices);
            for (var i = 0; i < points.Rows; i++)
            {
                points[i].Values[j] = (slices[i] + run.Random.Uniform()) / points.Rows;
            }
        }

        for (var i = 0; i < points.Rows; i++)
        {
            points[i].SetFromUnitCube(points[i], run.Space);
        }
    }
}
