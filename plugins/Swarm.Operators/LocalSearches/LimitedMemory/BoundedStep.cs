using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches.Gradients;

namespace Swarm.Operators.LocalSearches.LimitedMemory;

/// <summary>
/// The step of L-BFGS-B: down the gradient, bent along the bounds, to the model's first minimum (the Cauchy point), and
/// on to the model's minimum over the variables that are still free there.
/// </summary>
internal sealed class BoundedStep(Iterate iterate, CompactHessian hessian)
{
    private readonly Matrix _vectors = new(3, iterate.Size);
    private readonly Matrix _small = new(4, hessian.Basis.Rows);
    private readonly Matrix _freeBasis = new(hessian.Basis.Rows, iterate.Size);
    private readonly LuFactors _reduced = new(hessian.Basis.Rows);
    private readonly (double Time, int Variable)[] _kinks = new (double, int)[iterate.Size];

    // The step to the Cauchy point.
    private Row Cauchy => _vectors[0];

    // 1 for a variable that is free at the Cauchy point, else 0.
    private Row Free => _vectors[1];

    // Wᵀ times the step so far.
    private Span<double> Projection => Small(0);

    public void Find(Row gradient, Row step)
    {
        FollowGradient(gradient);
        MinimiseOverFree(gradient, step);
        for (var j = 0; j < step.Length; j++)
        {
            step.Values[j] = Math.Clamp(Cauchy.Values[j] + step.Values[j], Room(j, -1), Room(j, 1));
        }

        // Clamping can turn the step uphill, which the step to the Cauchy point never is.
        if (!(Dense.Dot(gradient, step) < 0))
        {
            step.CopyFrom(Cauchy);
        }
    }

    private void FollowGradient(Row gradient)
    {
        var downhill = _vectors[2];
        var kinks = ListKinks(gradient.Values, downhill.Values);
        var (theta, basis) = (hessian.Curvature, hessian.Basis);
        Span<double> rate = Small(1), column = Small(2), solved = Small(3);
        for (var i = 0; i < rate.Length; i++)
        {
            solved[i] = rate[i] = Dense.Dot(basis[i], downhill);
        }

        Projection.Clear();
        hessian.SolveMiddle(solved);

        // The model's first and second derivative along the path.
        var slope = -Dense.Dot(downhill, downhill);
        var leastBend = -Dense.Epsilon * theta * slope;
        var bend = Math.Max(leastBend, (-theta * slope) - Dense.Dot(rate, solved));
        var time = 0.0;
        foreach (var (next, j) in kinks)
        {
            if (-slope / bend < next - time)
            {
                break;
            }

            for (var i = 0; i < rate.Length; i++)
            {
                Projection[i] += (next - time) * rate[i];
                solved[i] = column[i] = basis[i].Values[j];
            }

            hessian.SolveMiddle(solved);
            var g = gradient.Values[j];
            (Cauchy.Values[j], Free.Values[j], downhill.Values[j]) = (Room(j, -g), 0, 0);
            slope += ((next - time) * bend) + (g * (g + (theta * Cauchy.Values[j]) - Dense.Dot(solved, Projection)));
            bend -= g * ((theta * g) + (2 * Dense.Dot(solved, rate)) + (g * Dense.Dot(solved, column)));
            (bend, time) = (Math.Max(leastBend, bend), next);
            for (var i = 0; i < rate.Length; i++)
            {
                rate[i] += g * column[i];
            }
        }

        var rest = slope < 0 && bend > 0 ? -slope / bend : 0;
        Cauchy.AddScaled(time + rest, downhill);
        for (var i = 0; i < rate.Length; i++)
        {
            Projection[i] += rest * rate[i];
        }
    }

    // When each variable meets its bound, in order. One that is pressed against its bound already does not move.
    private Span<(double Time, int Variable)> ListKinks(ReadOnlySpan<double> gradient, Span<double> downhill)
    {
        var count = 0;
        for (var j = 0; j < gradient.Length; j++)
        {
            var time = gradient[j] == 0 ? double.PositiveInfinity : Room(j, -gradient[j]) / -gradient[j];
            (Cauchy.Values[j], Free.Values[j], downhill[j]) = time > 0 ? (0, 1, -gradient[j]) : (0, 0, 0.0);
            if (time > 0 && double.IsFinite(time))
            {
                _kinks[count++] = (time, j);
            }
        }

        var kinks = _kinks.AsSpan(0, count);
        kinks.Sort();
        return kinks;
    }

    // −B⁻¹r over the free variables, by Woodbury's identity: −(r + W·(θK − WᵀW)⁻¹·Wᵀr)/θ.
    private void MinimiseOverFree(Row gradient, Row step)
    {
        var (theta, rank) = (hessian.Curvature, hessian.Rank);
        var residual = _vectors[2];
        hessian.SolveMiddle(Projection);
        step.SetToRows(hessian.Basis, Projection);
        for (var b = 0; b < step.Blocks; b++)
        {
            residual[b] = Free[b] * (gradient[b] + (theta * Cauchy[b]) - step[b]);
        }

        var weights = Small(1);
        for (var i = 0; i < rank; i++)
        {
            var row = _freeBasis[i];
            for (var b = 0; b < row.Blocks; b++)
            {
                row[b] = Free[b] * hessian.Basis[i][b];
            }

            weights[i] = Dense.Dot(row, residual);
            for (var j = 0; j <= i; j++)
            {
                _reduced[i][j] = _reduced[j][i] = (theta * hessian.Middle(i)[j]) - Dense.Dot(row, _freeBasis[j]);
            }
        }

        if (_reduced.Factorise(rank))
        {
            _reduced.Solve(weights);
            residual.AddRows(_freeBasis, weights);
            step.SetScaled(-1 / theta, residual);
        }
        else
        {
            step.Values.Clear();
        }
    }

    private double Room(int j, double towards) =>
        (towards < 0 ? iterate.Floor : iterate.Ceiling).Values[j] - iterate.Position.Values[j];

    private Span<double> Small(int row) => _small[row].Values[..hessian.Rank];
}
