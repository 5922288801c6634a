namespace Swarm.Operators.LocalSearches.LeastSquares;

/// <summary>
/// Undamped steps that may go uphill on the way. Where variables nearly cancel, as a line's do against timestamps, the
/// valley is so narrow that rounding, or the bend of an axis without bounds, stops every descent in it. For a model
/// that is linear in its variables, each of these steps aims at the optimum itself. Any other is soon given up.
/// </summary>
internal sealed class Shortcut(RunContext run, int[] free, Linearisation model, DampedStep stepper)
{
    /// <summary>The <see cref="Linearisation.Independence"/> below which it is worth a try.</summary>
    public const double Narrow = 1e-4;

    private const int MostSteps = 30;
    private const double Widening = 1000;
    private const double Damping = 1e-24;
    private const double LeastGain = 1e-9;

    // On an axis without bounds, this share of the range is a factor of 10.
    private const double LongestStep = 0.05;

    private readonly Points _here = new(run, 1);
    private readonly Points _next = new(run, 1);

    /// <summary>
    /// Moves the point to the best on the way, and returns whether it moved. The model must hold the point's residuals
    /// before, and holds others after.
    /// </summary>
    public bool Take(Points point)
    {
        var (value, firstFloor) = (point.Value(0), double.NaN);
        _here.Copy(0, point, 0);
        for (var step = 0; step < MostSteps && double.IsFinite(_here.Value(0)); step++)
        {
            model.Update(_here, Widening);
            firstFloor = step == 0 ? model.Floor : firstFloor;
            var gain = stepper.Take(_here[0], Damping, model.Lengths, _next[0]);

            // A linear model has the same floor from everywhere.
            var isLinear = Math.Abs(model.Floor - firstFloor) <= 0.02 * Math.Sqrt(value);
            if (!isLinear || !(Math.Abs(gain) > LeastGain * _here.Value(0)))
            {
                break;
            }

            foreach (var j in free)
            {
                var (from, reach) = (_here[0].Values[j], LongestStep * run.Space.Range.Values[j]);
                _next[0].Values[j] = Math.Clamp(_next[0].Values[j], from - reach, from + reach);
            }

            run.EvaluateResiduals(_next, 0).CopyTo(model.Residuals);
            _here.Copy(0, _next, 0);
            if (_here.Value(0) < point.Value(0))
            {
                point.Copy(0, _here, 0);
            }
        }

        return point.Value(0) < value;
    }
}
