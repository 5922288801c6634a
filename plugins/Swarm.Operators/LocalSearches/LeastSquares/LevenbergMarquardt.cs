using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.LeastSquares;

/// <summary>
/// The damping μ follows Nielsen, and the scales S are Moré's: the greatest length that each column of J has had. The
/// rule for bounds, the <see cref="LeastSquares.Shortcut"/> and the tolerances are ours.
/// </summary>
[Component(
    "levenberg-marquardt",
    "For a fit: steps by the p within the bounds that minimises ‖r + Jp‖² + μ‖Sp‖², for the residuals r and their "
        + "Jacobian J, which costs D evaluations. It takes no constraints.",
    Source = "Moré, Lecture Notes in Math. 630, 1978; Nielsen, Damping Parameter in Marquardt's Method, 1999"
)]
internal sealed class LevenbergMarquardt : LocalSearch
{
    internal sealed record Options
    {
        [Option("The first damping μ.", Min = 1e-12, Max = 1e12)]
        public double Damping { get; init; } = 1e-3;

        [Option(
            "Whether a descent that heads for the value of the run's best point ends at that point. Of two equal "
                + "fits, such as those with two terms swapped, the first one then stays the answer."
        )]
        public bool Merge { get; init; }
    }

    private const long MostDerivatives = 200_000_000;
    private const double LeastDamping = 1e-24;
    private const double MostDamping = 1e16;
    private const double LeastGain = 1e-14;
    private const double LeastStep = 1e-12;
    private const double SameValue = 1e-7;

    private readonly Options _options;
    private readonly RunContext _run;
    private readonly int[] _free;
    private readonly double[] _scales;
    private readonly Points _trial;
    private double _damping;

    // The size of the model at the best point that a descent has passed.
    private double _sizeAtBest = double.PositiveInfinity;

    public LevenbergMarquardt(Options options, RunContext run)
    {
        (_options, _run, _free) = (options, run, FreeVariables.Continuous(run.Space));
        (_scales, _trial) = (new double[_free.Length], new Points(run, 1));
        if (WhyUnsuited(run.Space, _free.Length) is { } cause)
        {
            throw new InputException($"'levenberg-marquardt' {cause}");
        }
    }

    // They are large, and a recipe is also built merely to be checked.
    private Linearisation Model => field ??= new(_run, _free);

    private DampedStep Stepper => field ??= new(_run.Space, _free, Model);

    private Shortcut Shortcut => field ??= new(_run, _free, Model, Stepper);

    public override void Improve(RunContext run, Points start)
    {
        if (_free.Length == 0 || !double.IsFinite(start.Value(0)))
        {
            return;
        }

        run.Space.Clamp(start[0]);
        run.EvaluateResiduals(start, 0).CopyTo(Model.Residuals);
        Model.Reset();
        Array.Clear(_scales);
        _damping = _options.Damping;
        var hasTriedShortcut = false;
        while (start.Value(0) is > 0 and < double.PositiveInfinity)
        {
            Model.Update(start);
            if (start.Value(0) <= (1 + SameValue) * run.Best.Value(0))
            {
                _sizeAtBest = Model.Size;
            }

            for (var k = 0; k < _free.Length; k++)
            {
                _scales[k] = Math.Max(_scales[k], Model.Lengths[k]);
            }

            var undampedGain = Stepper.Take(start[0], LeastDamping, Model.Lengths, _trial[0]);
            if (_options.Merge && HeadsForBest(start, undampedGain))
            {
                _trial.Copy(0, run.Best, 0);
                run.Evaluate(_trial);
                return;
            }

            var value = start.Value(0);
            if (Math.Abs(undampedGain) <= LeastGain * value)
            {
                return;
            }

            var goesOn = Advance(start);
            var crawls = value - start.Value(0) < 0.01 * undampedGain;
            if (crawls && !hasTriedShortcut && Model.Independence < Shortcut.Narrow)
            {
                hasTriedShortcut = true;
                goesOn |= Shortcut.Take(start);
                run.EvaluateResiduals(start, 0).CopyTo(Model.Residuals);
                Model.Reset();
            }

            if (!goesOn)
            {
                return;
            }
        }
    }

    private static string? WhyUnsuited(SearchSpace space, int free) =>
        space.Residuals == 0
            ? "needs the residuals of a fit, and this problem has none. Write it with 'fit', or choose another search."
        : space.Inequalities + space.Equalities > 0 ? "keeps to bounds, but to no other constraints. 'sqp' does."
        : (long)space.Residuals * free > MostDerivatives
            ? $"takes at most {MostDerivatives} residuals times variables, but the problem has {space.Residuals} "
                + $"times {free}."
        : null;

    /// <summary>Damps the step until it gains, and takes it. Returns whether it is worth going on.</summary>
    private bool Advance(Points point)
    {
        var value = point.Value(0);
        for (var growth = 2.0; _damping <= MostDamping; _damping *= growth, growth *= 2)
        {
            var predicted = Stepper.Take(point[0], _damping, _scales, _trial[0]);
            if (!(predicted > 0))
            {
                continue;
            }

            var residuals = _run.EvaluateResiduals(_trial, 0);
            var gain = value - _trial.Value(0);
            if (gain > 0)
            {
                residuals.CopyTo(Model.Residuals);
                point.Copy(0, _trial, 0);
                var agreement = (2 * gain / predicted) - 1;
                _damping = Math.Max(
                    LeastDamping,
                    _damping * Math.Max(1.0 / 3, 1 - (agreement * agreement * agreement))
                );
                return gain >= LeastGain * value && !IsNegligible(point);
            }

            if (IsNegligible(point))
            {
                break;
            }
        }

        return false;
    }

    // ‖Sp‖ ≤ 1e-12·‖Sx‖
    private bool IsNegligible(Points point)
    {
        var (step, size) = (0.0, 0.0);
        for (var k = 0; k < _free.Length; k++)
        {
            var (p, x) = (_scales[k] * Stepper.Step[k], _scales[k] * point[0].Values[_free[k]]);
            (step, size) = (step + (p * p), size + (x * x));
        }

        return step <= LeastStep * LeastStep * size;
    }

    private bool HeadsForBest(Points point, double undampedGain)
    {
        var (value, best) = (point.Value(0), _run.Best.Value(0));

        // Far away the model may be so large that its rounding would cover any value.
        var rounding = 50 * Dense.Epsilon * Math.Min(Model.Size, 10 * _sizeAtBest);
        var tolerance = (SameValue * best) + (rounding * ((2 * Math.Sqrt(best)) + rounding));

        // A descent that has reached the best point goes on, as does one whose size leaves the best in the dark.
        return (value > best + tolerance || (value > best && IsAwayFromBest(point[0].Values)))
            && Math.Abs(value - undampedGain - best) <= tolerance
            && rounding * rounding < 1e-6 * value;
    }

    // ‖S(x − best)‖ > 0.01·‖Sx‖
    private bool IsAwayFromBest(ReadOnlySpan<double> point)
    {
        var (gap, size) = (0.0, 0.0);
        for (var k = 0; k < _free.Length; k++)
        {
            var (x, best) = (_scales[k] * point[_free[k]], _scales[k] * _run.Best[0].Values[_free[k]]);
            (gap, size) = (gap + ((x - best) * (x - best)), size + (x * x));
        }

        return gap > 1e-4 * size;
    }
}
