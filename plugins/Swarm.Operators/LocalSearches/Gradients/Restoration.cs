using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>
/// Ends a search on a feasible point. Newton's iterates often near a constraint from outside, and the run forgives no
/// violation, so this projects onto the linearised constraints, aiming a hair inside at first and further with each
/// miss.
/// </summary>
internal sealed class Restoration(Iterate iterate, Derivatives derivatives)
{
    /// <summary>The evaluations that it usually needs at most.</summary>
    public const int Reserve = 8;

    private const int MostAttempts = 16;

    private readonly Subproblem _projection = new(iterate, derivatives);
    private readonly double[] _margins = new double[iterate.ConstraintCount];
    private readonly double[] _before = new double[iterate.ConstraintCount];
    private readonly Matrix _zero = new(1, iterate.Size);

    public void Run()
    {
        for (var attempt = 0; attempt < MostAttempts && iterate.Violation > 0; attempt++)
        {
            SetMargins(attempt);
            iterate.Constraints.CopyTo(_before);
            _projection.Program.Reset(1);
            if (
                !_projection.Solve(_zero[0], _margins)
                || _projection.Program.Step.Largest() == 0
                || !iterate.TryMove(_projection.Program.Step)
            )
            {
                return;
            }

            CorrectJacobian();
        }
    }

    // Broyden's update spares new differences. A step as short as theirs would only teach it rounding errors.
    private void CorrectJacobian()
    {
        var step = iterate.Step;
        var squaredLength = Dense.Dot(step, step);
        for (var k = 0; k < _before.Length && squaredLength > Dense.Epsilon; k++)
        {
            var normal = derivatives.Jacobian[k];
            normal.AddScaled((iterate.Constraints[k] - _before[k] - Dense.Dot(normal, step)) / squaredLength, step);
        }
    }

    // A margin covers the rounding of its constraint, and the error of the linearisation over the distance still to go.
    private void SetMargins(int attempt)
    {
        var distance = 0.0;
        for (var k = 0; k < _margins.Length; k++)
        {
            var steepness = derivatives.Jacobian[k].Largest();
            distance =
                steepness > 0
                    ? Math.Max(distance, Math.Abs(iterate.Excess(k, iterate.Constraints[k])) / steepness)
                    : distance;
        }

        for (var k = 0; k < _margins.Length; k++)
        {
            var normal = derivatives.Jacobian[k];
            var rounding = 0.0;
            for (var j = 0; j < iterate.Size; j++)
            {
                rounding += Dense.Epsilon * Math.Abs(normal.Values[j] * iterate.Position.Values[j]);
            }

            _margins[k] =
                Math.ScaleB(rounding, 1 + attempt)
                + (Math.Min(0.5, Math.ScaleB(0.01, attempt)) * distance * normal.Largest());
        }
    }
}
