using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>
/// f + Σ ½ρₖ·excess(cₖ + λₖ/ρₖ)², a smooth function whose minimum nears the constrained one as the multipliers λ are
/// updated (Rockafellar, 1973). Without constraints it is f.
/// </summary>
internal sealed class AugmentedLagrangian(Iterate iterate, Derivatives derivatives)
{
    private const double FirstStiffness = 10;
    private const int MostStiffenings = 10;

    private readonly double[] _multipliers = new double[iterate.ConstraintCount];
    private readonly double[] _estimates = new double[iterate.ConstraintCount];
    private readonly double[] _penalties = new double[iterate.ConstraintCount];
    private double _stiffness;
    private double _lastGap;
    private int _stiffenings;

    /// <summary>Σ (change of λₖ)²/ρₖ that an update would make here: 0 at a solution, and in the units of f.</summary>
    public double Gap
    {
        get
        {
            var gap = 0.0;
            for (var k = 0; k < _multipliers.Length; k++)
            {
                var change = Estimate(k, iterate.Constraints[k]) - _multipliers[k];
                gap += change * (change / _penalties[k]);
            }

            return gap;
        }
    }

    public void Start(double curvature)
    {
        (_stiffness, _lastGap, _stiffenings) = (FirstStiffness * curvature, double.PositiveInfinity, 0);
        Array.Clear(_multipliers);
        SetPenalties();
    }

    public double Value(double objective, ReadOnlySpan<double> constraints)
    {
        for (var k = 0; k < constraints.Length; k++)
        {
            var estimate = Estimate(k, constraints[k]);
            objective += 0.5 * estimate * (estimate / _penalties[k]);
        }

        return objective;
    }

    public void Gradient(Row gradient)
    {
        SetEstimates();
        derivatives.Lagrangian(_estimates, gradient);
    }

    /// <summary>Takes the estimates as the multipliers, and stiffens the penalties if the gap closes slowly.</summary>
    public void Update()
    {
        var gap = Gap;
        SetEstimates();
        _estimates.CopyTo(_multipliers, 0);
        if (gap > 0.1 * _lastGap && _stiffenings++ < MostStiffenings)
        {
            _stiffness *= 10;
        }

        _lastGap = gap;
        SetPenalties();
    }

    private double Estimate(int k, double value) =>
        _penalties[k] * iterate.Excess(k, value + (_multipliers[k] / _penalties[k]));

    private void SetEstimates()
    {
        for (var k = 0; k < _estimates.Length; k++)
        {
            _estimates[k] = Estimate(k, iterate.Constraints[k]);
        }
    }

    // Each constraint is measured by its own slope, so its units do not matter.
    private void SetPenalties()
    {
        for (var k = 0; k < _penalties.Length; k++)
        {
            var scale = Math.Max(derivatives.Jacobian[k].Largest(), Math.Abs(iterate.Constraints[k]));
            _penalties[k] =
                _stiffness / scale / scale is var penalty && double.IsNormal(penalty) ? penalty : _stiffness;
        }
    }
}
