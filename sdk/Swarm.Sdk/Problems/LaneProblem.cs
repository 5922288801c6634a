namespace Swarm.Sdk;

/// <summary>
/// A problem that is evaluated for several points at once, one in each lane. It reads like scalar code, and since every
/// sum runs in the same order at any vector width, it gives the same bits on every machine.
/// </summary>
public abstract class LaneProblem : Problem
{
    private Matrix? _coordinates;
    private Matrix? _constraints;

    /// <inheritdoc/>
    public sealed override void Evaluate(ProblemBatch batch)
    {
        var x = (_coordinates ??= new Matrix(1, Variables.Count * Lanes.Count))[0];
        var constraints = (_constraints ??= new Matrix(1, (Inequalities + Equalities + Objectives - 1) * Lanes.Count))[
            0
        ];
        for (var first = 0; first < batch.Count; first += Lanes.Count)
        {
            if (first == batch.Count - 1 && constraints.Length == 0 && EvaluateAlone(batch.Points[first]) is { } value)
            {
                batch.Values[first] = value;
                return;
            }

            batch.Points.Transpose(first, x);
            batch.SetValues(first, Evaluate(x, constraints));
            for (var lane = 0; constraints.Length > 0 && lane < Lanes.Count && first + lane < batch.Count; lane++)
            {
                var target = batch.Details(first + lane);
                for (var k = 0; k < target.Length; k++)
                {
                    target[k] = constraints.Values[(k * Lanes.Count) + lane];
                }
            }
        }
    }

    /// <summary>
    /// Returns the values. Block j of x holds coordinate j, and may be overwritten; block k of the constraints receives
    /// constraint k.
    /// Any further objectives follow the constraints.
    /// </summary>
    protected abstract Lanes Evaluate(Row x, Row constraints);

    /// <summary>
    /// A quicker way to the value of a point that would have all lanes to itself, or null if there is none. It must
    /// give the same bits. A problem with constraints or several objectives is not asked.
    /// </summary>
    /// <param name="point">The coordinates, along the row. Do not write to them.</param>
    protected virtual double? EvaluateAlone(Row point) => null;
}
