namespace Swarm.Problems.MultiObjective;

/// <summary>A problem that writes all its objectives into one row, and may know its front.</summary>
internal abstract class TradeOffProblem(TrueFronts fronts) : LaneProblem
{
    // A sampled point on a constraint may miss it by a rounding error.
    private const double Rounding = 1e-9;

    private Matrix? _objectives;

    public override int Objectives => 2;

    public sealed override IReadOnlyList<IReadOnlyList<double>> TrueFront => fronts.Of((Kind, Objectives), SampleFront);

    /// <summary>What decides the front, besides the number of objectives.</summary>
    protected virtual object Kind => GetType();

    /// <summary>Evenly spaced numbers from 0 to 1, both included.</summary>
    protected static IEnumerable<double> Shares(int count = 1000) =>
        Enumerable.Range(0, count).Select(k => k / (count - 1.0));

    /// <summary>Points on the straight line between two.</summary>
    protected static IEnumerable<double[]> Between(double[] from, double[] to, int count) =>
        Shares(count).Select(t => from.Zip(to, (a, b) => ((1 - t) * a) + (t * b)).ToArray());

    protected static Lanes Square(Lanes x) => x * x;

    /// <summary>Objectives spread over the front, its extremes among them; none if it is unknown.</summary>
    protected virtual IEnumerable<double[]> SampleFront() => [];

    /// <summary>The objectives of those points that are feasible. Coordinates that are left out are 0.</summary>
    protected IEnumerable<double[]> ObjectivesOf(IEnumerable<double[]> points) =>
        Tabulate(
                points,
                Variables.Count,
                Objectives + Inequalities,
                (x, results) => Evaluate(x, results, results.SliceBlocks(Objectives, Inequalities))
            )
            .Where(results => results.Skip(Objectives).All(g => g <= Rounding))
            .Select(results => results[..Objectives]);

    /// <summary>Applies a function of lanes to one point after another.</summary>
    protected static IEnumerable<double[]> Tabulate(
        IEnumerable<double[]> points,
        int inputs,
        int outputs,
        Action<Row, Row> function
    )
    {
        var (x, y) = (new Matrix(1, inputs * Lanes.Count), new Matrix(1, (outputs + 1) * Lanes.Count));
        foreach (var point in points)
        {
            for (var j = 0; j < inputs; j++)
            {
                x[0].SliceBlocks(j, 1).Values.Fill(j < point.Length ? point[j] : 0);
            }

            function(x[0], y[0]);
            yield return [.. Enumerable.Range(0, outputs).Select(k => y[0][k][0])];
        }
    }

    protected sealed override Lanes Evaluate(Row x, Row constraints)
    {
        var f = (_objectives ??= new Matrix(1, Objectives * Lanes.Count))[0];
        Evaluate(x, f, constraints);
        for (var m = 1; m < f.Blocks; m++)
        {
            constraints[Inequalities + m - 1] = f[m];
        }

        return f[0];
    }

    /// <summary>Writes the objectives f and the inequalities g ≤ 0. It may overwrite x.</summary>
    protected abstract void Evaluate(Row x, Row f, Row g);
}
