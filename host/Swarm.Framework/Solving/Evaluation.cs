namespace Swarm.Framework;

/// <summary>The result of one point.</summary>
/// <param name="value">The objective. NaN or an infinity makes it a failed evaluation.</param>
/// <param name="constraints">The inequalities, which hold at 0 or below, and then the equalities.</param>
public sealed class Evaluation(double value, params IReadOnlyList<double> constraints)
{
    /// <summary>The objective.</summary>
    public double Value { get; } = value;

    /// <summary>The inequalities, and then the equalities.</summary>
    public IReadOnlyList<double> Constraints { get; } = constraints;

    /// <summary>Why it failed, if a reason was given.</summary>
    public string? Failure { get; private init; }

    /// <summary>A point that could not be evaluated. It ranks worst, and the search goes on.</summary>
    public static Evaluation Failed(string reason) => new(double.NaN) { Failure = reason };

    internal void Check(int constraints)
    {
        if (Constraints.Count != constraints && (double.IsFinite(Value) || Constraints.Count > 0))
        {
            throw new ArgumentException(
                $"An evaluation has {Constraints.Count} constraints, but the problem's definition has {constraints}."
            );
        }
    }

    internal void CopyTo(ProblemBatch batch, int point)
    {
        var target = batch.Constraints(point);
        Check(target.Length);
        batch.Values[point] = Value;
        for (var k = 0; k < Constraints.Count; k++)
        {
            target[k] = Constraints[k];
        }

        if (Failure is not null)
        {
            batch.Fail(point, Failure);
        }
    }
}
