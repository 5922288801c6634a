using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Interpolation;

/// <summary>
/// Lowers gᵀs + ½sᵀHs within a ball and the unit cube: s = −(H + μI)⁻¹g, with μ from Newton's method on 1/‖s‖ (Moré,
/// Sorensen, 1983). A variable that leaves the cube is held on its bound, and the others are solved again.
/// </summary>
internal sealed class BallStep(int n)
{
    private const int MostShifts = 30;

    private readonly Cholesky _factor = new(n);
    private readonly Matrix _vectors = new(4, n);
    private readonly bool[] _isHeld = new bool[n];

    // The part of the step that is settled, and the gradient of the other variables at its end.
    private Row Settled => _vectors[0];

    private Row Gradient => _vectors[1];

    /// <summary>Returns the gain that the model promises.</summary>
    public double Find(QuadraticModel model, double radius, Row step)
    {
        Settled.Values.Clear();
        Array.Clear(_isHeld);
        do
        {
            Gradient.SetToRows(model.Hessian, Settled.Values);
            for (var j = 0; j < n; j++)
            {
                Gradient.Values[j] = _isHeld[j] ? 0 : Gradient.Values[j] + model.Gradient.Values[j];
            }

            SolveInBall(model.Hessian, Math.Sqrt(Math.Max(0, (radius * radius) - Dense.Dot(Settled, Settled))), step);
        } while (HoldFirstToLeave(model.Centre.Values, step.Values));

        step.AddScaled(1, Settled);
        Gradient.SetToRows(model.Hessian, step.Values);
        return -Dense.Dot(model.Gradient, step) - (0.5 * Dense.Dot(Gradient, step));
    }

    private bool HoldFirstToLeave(ReadOnlySpan<double> centre, ReadOnlySpan<double> step)
    {
        var (first, least) = (-1, 1.0);
        for (var j = 0; j < n; j++)
        {
            var share = ((step[j] < 0 ? 0 : 1) - centre[j]) / step[j];
            (first, least) = !_isHeld[j] && step[j] != 0 && share < least ? (j, share) : (first, least);
        }

        if (first >= 0)
        {
            (_isHeld[first], Settled.Values[first]) = (true, (step[first] < 0 ? 0 : 1) - centre[first]);
        }

        return first >= 0;
    }

    private void SolveInBall(Matrix hessian, double radius, Row step)
    {
        step.Values.Clear();
        var largest = 0.0;
        for (var j = 0; j < n; j++)
        {
            largest = Math.Max(largest, hessian[j].Largest());
        }

        var (low, high) = (0.0, (Math.Sqrt(Dense.Dot(Gradient, Gradient)) / radius) + (n * largest));
        var shift = 0.0;
        for (var round = 0; round < MostShifts && Gradient.Largest() > 0 && double.IsFinite(high); round++)
        {
            var next = double.NaN;
            if (Factorise(hessian, shift))
            {
                Row solved = _vectors[2], again = _vectors[3];
                solved.SetScaled(-1, Gradient);
                _factor.SolveTransposed(solved);
                _factor.Solve(solved);
                var length = Math.Sqrt(Dense.Dot(solved, solved));
                step.SetScaled(Math.Min(1, radius / length), solved);
                if (length <= 1.05 * radius && (shift == 0 || length >= 0.95 * radius))
                {
                    return;
                }

                again.CopyFrom(solved);
                _factor.SolveTransposed(again);
                next = shift + (length * length / Dense.Dot(again, again) * ((length / radius) - 1));
                (low, high) = length > radius ? (shift, high) : (low, shift);
            }
            else
            {
                low = shift;
            }

            shift = next > low && next <= high ? next : Math.Max(Math.Sqrt(low) * Math.Sqrt(high), 1e-3 * high);
        }
    }

    private bool Factorise(Matrix hessian, double shift)
    {
        _factor.Load(hessian);
        for (var i = 0; i < n; i++)
        {
            var row = _factor.Rows[i].Values;
            for (var j = 0; j < n; j++)
            {
                row[j] = _isHeld[i] || _isHeld[j] ? 0 : row[j];
            }

            row[i] = _isHeld[i] ? 1 : row[i] + shift;
        }

        return _factor.Factorise();
    }
}
