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

    /// <summary>With several objectives, those after the first.</summary>
    internal IReadOnlyList<double> FurtherValues { get; private init; } = [];

    /// <summary>
    /// The result of a point with several objectives, in the order of <see cref="ProblemDefinition.Goals"/>.
    /// </summary>
    public static Evaluation Of(IReadOnlyList<double> values, params IReadOnlyList<double> constraints) =>
        new(values[0], constraints) { FurtherValues = [.. values.Skip(1)] };

    /// <summary>A point that could not be evaluated. It ranks worst, and the search goes on.</summary>
    public static Evaluation Failed(string reason) => new(double.NaN) { Failure = reason };

    internal void Check(ProblemBatch batch)
    {
        var constraints = batch.Constraints(0).Length;
        var objectives = batch.Details(0).Length - constraints + 1;
        if (Constraints.Count != constraints && (double.IsFinite(Value) || Constraints.Count > 0))
        {
            throw new ArgumentException(
                $"An evaluation has {Constraints.Count} constraints, but the problem's definition has {constraints}."
            );
        }

        if (FurtherValues.Count + 1 != objectives && (double.IsFinite(Value) || FurtherValues.Count > 0))
        {
            throw new ArgumentException(
                $"An evaluation has {FurtherValues.Count + 1} values, but the problem's definition has "
                    + $"{objectives} objectives."
            );
        }
    }

    internal void CopyTo(ProblemBatch batch, int point)
    {
        var target = batch.Details(point);
        Check(batch);
        batch.Values[point] = Value;
        for (var m = 0; m < FurtherValues.Count; m++)
        {
            target[target.Length - FurtherValues.Count + m] = FurtherValues[m];
        }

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
