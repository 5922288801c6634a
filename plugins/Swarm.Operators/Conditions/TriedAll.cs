namespace Swarm.Operators.Conditions;

[Component(
    "tried-all",
    "Evaluates every point, and holds, if no variable is real or permuted and the points fit in the budget. It never "
        + "does on a budget that the user gave."
)]
internal sealed class TriedAll(RunContext run) : Condition
{
    private const int PointsPerBatch = 64;

    private bool _holds;

    public override bool Holds(Group group)
    {
        // Half, so that a noisy problem has budget left.
        if (!_holds && run.BudgetIsDefault && Count(run.Space) is var count && count <= run.Remaining / 2)
        {
            Evaluate((long)count);
            _holds = true;
        }

        return _holds;
    }

    private static double Count(SearchSpace space)
    {
        var count = 1.0;
        for (var j = 0; j < space.Dimension; j++)
        {
            var range = space.Range.Values[j];
            count *= range == 0 || space.IsInteger(j) ? range + 1 : double.PositiveInfinity;
        }

        return count;
    }

    // A point's number, written with one digit for each variable, gives its coordinates.
    private void Evaluate(long count)
    {
        var points = new Points(run, 0);
        for (var first = 0L; first < count; first += PointsPerBatch)
        {
            points.Resize((int)Math.Min(PointsPerBatch, count - first));
            for (var k = 0; k < points.Count; k++)
            {
                var rest = first + k;
                for (var j = 0; j < run.Space.Dimension; j++)
                {
                    (rest, var digit) = Math.DivRem(rest, (long)run.Space.Range.Values[j] + 1);
                    points[k].Values[j] = run.Space.Lower.Values[j] + digit;
                }
            }

            run.Evaluate(points);
        }
    }
}
