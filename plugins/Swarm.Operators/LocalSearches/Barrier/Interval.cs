namespace Swarm.Operators.LocalSearches.Barrier;

/// <summary>
/// The limits of one variable or slack, with their logarithmic barrier and their dual variables. The lower one may be
/// −∞. Equal limits have no inside: they pin the slack, which makes its constraint a plain equation.
/// </summary>
internal struct Interval
{
    // A step may use up this share of the way to a limit.
    private const double Boundary = 0.995;

    // How far a dual may stray from μ/distance (Wächter, Biegler, Math. Program. 106, 2006, eq. 16).
    private const double Stray = 1e10;

    private readonly double _low;
    private readonly double _high;
    private double _lowDual;
    private double _highDual;

    /// <summary>Starts the duals on the central path.</summary>
    public Interval(double low, double high, double x, double mu)
    {
        (_low, _high) = (low, high);
        (_lowDual, _highDual) = (mu / Below(x), mu / Above(x));
    }

    private readonly bool IsPinned => _low == _high;

    public readonly bool Surrounds(double x) => x > _low && x < _high;

    /// <summary>−Σ log(distance).</summary>
    public readonly double Barrier(double x) =>
        IsPinned ? 0 : -ScalarMath.Log(double.IsFinite(_low) ? Below(x) * Above(x) : Above(x));

    public readonly double BarrierSlope(double x) => (1 / Above(x)) - (1 / Below(x));

    /// <summary>Σ dual/distance, the primal-dual form of the barrier's second derivative.</summary>
    public readonly double Curvature(double x) =>
        IsPinned ? double.PositiveInfinity : (_lowDual / Below(x)) + (_highDual / Above(x));

    public readonly double LongestStep(double x, double step) =>
        step == 0 ? double.PositiveInfinity : Boundary * (step > 0 ? Above(x) : Below(x)) / Math.Abs(step);

    /// <summary>
    /// Takes Newton's step on dual·distance = μ for a planned step from x, and safeguards the duals where x really
    /// went.
    /// </summary>
    public void MoveDuals(double x, double planned, double reached, double mu)
    {
        _lowDual = Safe(_lowDual, (mu - (_lowDual * planned)) / Below(x), mu / Below(reached));
        _highDual = Safe(_highDual, (mu + (_highDual * planned)) / Above(x), mu / Above(reached));

        static double Safe(double old, double newton, double central) =>
            Math.Clamp(Math.Max(newton, (1 - Boundary) * old), central / Stray, central * Stray);
    }

    // Rounding can put x on a limit.
    private readonly double Below(double x) => Math.Max(x - _low, 1e-100);

    private readonly double Above(double x) => Math.Max(_high - x, 1e-100);
}
