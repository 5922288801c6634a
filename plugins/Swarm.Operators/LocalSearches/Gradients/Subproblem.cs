using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches.Quadratic;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>The quadratic program of the bounds and the linearised constraints at an iterate.</summary>
internal sealed class Subproblem(Iterate iterate, Derivatives derivatives)
{
    // Where the linearised constraints contradict each other, a step need only remove a share of each violation
    // (Powell, 1978).
    private static readonly double[] Shares = [1, 0.9, 0.5, 0.2, 0.05, 0.01, 1e-3, 1e-5, 0];

    public QuadraticProgram Program { get; } = new(derivatives.Jacobian);

    /// <summary>Returns false if rounding defeats even the loosest relaxation.</summary>
    /// <param name="gradient">The linear term.</param>
    /// <param name="margins">How far inside each constraint to aim; empty for none.</param>
    public bool Solve(Row gradient, ReadOnlySpan<double> margins = default)
    {
        ReadOnlySpan<double> position = iterate.Position.Values,
            floor = iterate.Floor.Values,
            ceiling = iterate.Ceiling.Values;
        for (var j = 0; j < position.Length; j++)
        {
            (Program.Lower[j], Program.Upper[j]) = (floor[j] - position[j], ceiling[j] - position[j]);
        }

        foreach (var share in Shares)
        {
            for (var k = 0; k < iterate.ConstraintCount; k++)
            {
                Limit(k, margins.IsEmpty ? 0 : margins[k], derivatives.Jacobian[k].Largest() > 0 ? share : 0);
            }

            if (Program.Solve(gradient))
            {
                return true;
            }

            Program.Active.Clear();
        }

        return false;
    }

    private void Limit(int constraint, double margin, double share)
    {
        var (low, high, value) = (iterate.Low(constraint), iterate.High(constraint), iterate.Constraints[constraint]);
        margin = Math.Min(margin, 0.5 * (high - low));
        var (least, most) = (low + margin - value, high - margin - value);
        Program.Lower[iterate.Size + constraint] = least > 0 ? share * least : least;
        Program.Upper[iterate.Size + constraint] = most < 0 ? share * most : most;
    }
}
