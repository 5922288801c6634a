using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>The options of every quasi-Newton search.</summary>
internal record DescentOptions : RestartOptions
{
    [Option(
        "Whether differences fit their steps to the problem: wider where results are rounded, as a simulator's "
            + "printed ones are, and narrower where the objective bends sharply."
    )]
    public bool AdaptDifferences { get; init; }
}

/// <summary>
/// The loop of the quasi-Newton searches. Differences are forward until a line search fails, then central until one
/// fails again. The searches read the plain objective and constraints, so the run's constraint handler does not change
/// their path.
/// </summary>
internal abstract class GradientSearch : LocalSearch
{
    // The share of the box that the first step aims to cross, before anything is known of the curvature.
    private const double FirstStep = 0.1;

    // The iterations over which a recent gain is measured.
    private const int Window = 3;

    private readonly DescentOptions _options;
    private readonly Restoration? _restoration;
    private readonly double[] _recent = new double[Window];

    protected GradientSearch(RunContext run, DescentOptions options, bool keepsMatrix = true)
    {
        _options = options;
        Iterate = new Iterate(run, keepsMatrix);
        Derivatives = new Derivatives(run, Iterate) { Adapts = options.AdaptDifferences };
        _restoration = Iterate.ConstraintCount > 0 ? new Restoration(Iterate, Derivatives) : null;
    }

    protected Iterate Iterate { get; }

    protected Derivatives Derivatives { get; }

    public sealed override void Improve(RunContext run, Points start)
    {
        Derivatives.Reset();
        Array.Fill(_recent, double.PositiveInfinity);
        if (!Iterate.Begin(start) || !Prepare() || !Derivatives.Estimate(reserve: 1))
        {
            return;
        }

        Start(
            Derivatives.Gradient.Largest() is var steepness && double.IsNormal(steepness) ? steepness / FirstStep : 1
        );
        for (var first = true; ;)
        {
            var moved = Advance();
            if ((!moved && Derivatives.Central) || IsHopeless(run))
            {
                break;
            }

            // An infeasible point is of no use to the run, so the last evaluations are kept for leaving it.
            Derivatives.Central |= !moved;
            if (!Derivatives.Estimate(reserve: _restoration is null ? 1 : Restoration.Reserve))
            {
                break;
            }

            if (moved)
            {
                Derivatives.NoteStep();
                Learn(first);
                first = false;
            }
        }

        _restoration?.Run();
    }

    /// <summary>May move the start before its gradient is taken. Returns whether the search can go on.</summary>
    protected virtual bool Prepare() => true;

    /// <summary>Forgets the previous search, and takes a multiple of the identity as the Hessian.</summary>
    protected abstract void Start(double curvature);

    /// <summary>Chooses a direction and searches along it. Returns whether the iterate moved.</summary>
    protected abstract bool Advance();

    /// <summary>Updates the Hessian from the latest step, now that the gradients at its end are known.</summary>
    /// <param name="first">Whether this is the first step, whose curvature sets the scale of the whole Hessian.</param>
    protected abstract void Learn(bool first);

    /// <summary>
    /// The factor on B⁻¹ that makes the curvature sᵀBs what was measured, sᵀy. It is wary of a nearly flat step.
    /// </summary>
    public static double Rescaling(double expected, double measured) =>
        expected / measured is var ratio && measured > 0 && double.IsNormal(ratio) ? Math.Min(ratio, 100) : 1;

    private bool IsHopeless(RunContext run)
    {
        var gain = _recent[0] - Iterate.Value;
        _recent.AsSpan(1).CopyTo(_recent);
        _recent[^1] = Iterate.Value;
        return _options.AreHopeless(run, new Fitness(Iterate.Violation, Iterate.Value), gain);
    }
}
