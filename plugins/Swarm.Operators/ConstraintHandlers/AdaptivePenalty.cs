namespace Swarm.Operators.ConstraintHandlers;

[Component(
    "adaptive-penalty",
    "Scores an infeasible point as max(f, ⟨f⟩) + Σ kⱼ·vⱼ, with kⱼ = |⟨f⟩|·⟨vⱼ⟩/Σ⟨v⟩² from the means of the latest "
        + "batch.",
    Source = "Barbosa, Lemonge, Inf. Sci. 156, 2003"
)]
internal sealed class AdaptivePenalty(RunContext run) : ConstraintHandler
{
    private readonly double[] _weights = new double[run.Space.Inequalities + run.Space.Equalities];
    private double _meanValue;

    public override Fitness Score(Points points, int index)
    {
        if (points.Violation(index) == 0)
        {
            return new Fitness(0, points.Value(index));
        }

        var constraints = points.Constraints(index);
        var score = Math.Max(points.Value(index), _meanValue);
        for (var j = 0; j < _weights.Length; j++)
        {
            score += _weights[j] * run.Space.Violation(j, constraints[j]);
        }

        return new Fitness(0, double.IsNaN(score) ? double.PositiveInfinity : score);
    }

    public override void Refit(Points points, ReadOnlySpan<int> evaluated)
    {
        // The weights hold the sums of the violations first. The count cancels, but for one factor.
        var (valueSum, count, squares) = (0.0, 0, 0.0);
        Array.Clear(_weights);
        foreach (var index in evaluated)
        {
            if (double.IsFinite(points.Value(index)))
            {
                (valueSum, count) = (valueSum + points.Value(index), count + 1);
                for (var j = 0; j < _weights.Length; j++)
                {
                    _weights[j] += run.Space.Violation(j, points.Constraints(index)[j]);
                }
            }
        }

        foreach (var sum in _weights)
        {
            squares += sum * sum;
        }

        _meanValue = count > 0 ? valueSum / count : _meanValue;
        for (var j = 0; j < _weights.Length; j++)
        {
            _weights[j] = squares > 0 ? Math.Abs(valueSum) * _weights[j] / squares : 0;
        }
    }
}
