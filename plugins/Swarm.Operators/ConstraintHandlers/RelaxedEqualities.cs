namespace Swarm.Operators.ConstraintHandlers;

[Component(
    "relaxed-equalities",
    "The feasibility rules, with a tolerance for each equality. It starts at the first population's largest "
        + "deviation, and falls geometrically to the problem's while some member meets it.",
    Source = "Gurrola-Ramos, Hernández-Aguirre, Dalmau-Cedeño, IEEE CEC 2020"
)]
internal sealed class RelaxedEqualities(RelaxedEqualities.Options options, RunContext run) : ConstraintHandler
{
    internal sealed record Options
    {
        [Option("The share of the budget from which the tolerances are the problem's.", Min = 0, Max = 1)]
        public double Until { get; init; } = 0.6;
    }

    private readonly double[] _tolerances = new double[run.Space.Equalities];
    private long _refitAt = -1;
    private bool _isRelaxed;

    public override Fitness Score(Points points, int index)
    {
        if (!_isRelaxed)
        {
            return new(points.Violation(index), points.Value(index));
        }

        var values = points.Constraints(index);
        var (inequalities, violation) = (run.Space.Inequalities, 0.0);
        for (var k = 0; k < values.Length; k++)
        {
            violation += Math.Max(
                0,
                k < inequalities ? values[k] : Math.Abs(values[k]) - _tolerances[k - inequalities]
            );
        }

        return new(violation, points.Value(index));
    }

    public override void Refit(Points points, ReadOnlySpan<int> evaluated)
    {
        var (final, left) = (run.Space.EqualityTolerance, (options.Until * run.Budget) - run.Evaluations);
        _isRelaxed = left > 0 && _tolerances.Length > 0;
        for (var j = 0; _isRelaxed && j < _tolerances.Length; j++)
        {
            ref var tolerance = ref _tolerances[j];
            if (_refitAt < 0)
            {
                tolerance = Math.Max(final, Deviations(points, evaluated, j).Largest);
            }
            else if (
                tolerance > final
                && Deviations(run.Population.Position, run.Population.All.Members, j).Least <= tolerance
            )
            {
                tolerance = Math.Max(
                    final,
                    tolerance * ScalarMath.Pow(final / tolerance, (run.Evaluations - _refitAt) / left)
                );
            }
        }

        _refitAt = run.Evaluations;
    }

    private (double Least, double Largest) Deviations(Points points, ReadOnlySpan<int> indices, int equality)
    {
        var (least, largest) = (double.PositiveInfinity, 0.0);
        foreach (var index in indices)
        {
            if (double.IsFinite(points.Violation(index)))
            {
                var deviation = Math.Abs(points.Constraints(index)[run.Space.Inequalities + equality]);
                (least, largest) = (Math.Min(least, deviation), Math.Max(largest, deviation));
            }
        }

        return (least, largest);
    }
}
