using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>
/// The loop of the quasi-Newton searches. Differences are forward until a line search fails, then central until one
/// fails again. The searches read the plain objective and constraints, so the run's constraint handler does not change
/// their path.
/// </summary>
internal abstract class GradientSearch : LocalSearch
{
    // The share of the box that the first step aims to cross, before anything is known of the curvature.
    private const double FirstStep = 0.1;

    private readonly Restoration? _restoration;

    protected GradientSearch(RunContext run)
    {
        Iterate = new Iterate(run);
        Derivatives = new Derivatives(run, Iterate);
        _restoration = Iterate.ConstraintCount > 0 ? new Restoration(Iterate, Derivatives) : null;
    }

    protected Iterate Iterate { get; }

    protected Derivatives Derivatives { get; }

    public sealed override void Improve(RunContext run, Points start)
    {
        Derivatives.Central = false;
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
            if (!moved && Derivatives.Central)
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
    protected static double Rescaling(double expected, double measured) =>
        expected / measured is var ratio && measured > 0 && double.IsNormal(ratio) ? Math.Min(ratio, 100) : 1;
}
