using Swarm.Operators.Algebra;

namespace Swarm.Operators.Observers;

[Component("diversity", "The mean distance of the members from their centre, as a share of the box's diagonal.")]
internal sealed class Diversity : Observer
{
    public override void Observe(RunContext run, Notes notes)
    {
        var population = run.Population;
        var centre = new Matrix(1, run.Space.Dimension)[0];
        if (population.Count == 0)
        {
            return;
        }

        centre.SetToMean(population.Position, population.All.Members);
        var sum = 0.0;
        foreach (var member in population.All.Members)
        {
            sum += Distance(population.Position[member].Values, centre.Values);
        }

        var diagonal = Distance(run.Space.Upper.Values, run.Space.Lower.Values);
        notes.Add("diversity", diagonal > 0 ? sum / population.Count / diagonal : 0);
    }

    private static double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var squares = 0.0;
        for (var j = 0; j < a.Length; j++)
        {
            squares += (a[j] - b[j]) * (a[j] - b[j]);
        }

        return Math.Sqrt(squares);
    }
}
