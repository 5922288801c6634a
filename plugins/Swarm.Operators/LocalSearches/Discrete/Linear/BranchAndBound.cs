using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Discrete.Linear;

/// <summary>
/// Solves an integer program depth first (Dakin, Comput. J. 8(3), 1965). It branches on the most fractional variable,
/// and takes the nearer side first.
/// </summary>
internal sealed class BranchAndBound(IntegerProgram program)
{
    private const double NearlyWhole = 1e-7;

    private readonly DualSimplex _simplex = new(program);
    private readonly Stack<(int Variable, Limits Before, Limits? Untried)> _path = [];

    // Where every solution has a whole cost, a better one is better by 1 at least.
    private readonly bool _hasWholeCosts = program
        .Costs.Index()
        .All(cost => cost.Item == 0 || (program.IsWhole[cost.Index] && double.IsInteger(cost.Item)));

    /// <inheritdoc cref="DualSimplex.Work"/>
    public long Work => _simplex.Work;

    /// <summary>The cheapest solution below a cost that it finds within the work; null if it finds none.</summary>
    public double[]? Solve(double toBeat, long mostWork)
    {
        double[]? best = null;
        var margin = Math.Max(_hasWholeCosts ? 0.5 : 0, 1e-9 * program.Costs.Max(Math.Abs));
        while (Work < mostWork)
        {
            if (_simplex.Solve(toBeat - margin, mostWork))
            {
                if (MostFractional() is var variable and >= 0)
                {
                    Branch(variable);
                    continue;
                }

                best = Rounded();
                toBeat = Dense.Dot(program.Costs, best);
            }

            if (!Backtrack())
            {
                break;
            }
        }

        return best;
    }

    private double[] Rounded() =>
        [.. _simplex.Solution.ToArray().Select((x, j) => program.IsWhole[j] ? Math.Round(x) : x)];

    private int MostFractional()
    {
        var x = _simplex.Solution;
        var (variable, most) = (-1, NearlyWhole);
        for (var j = 0; j < x.Length; j++)
        {
            var fraction = program.IsWhole[j] ? Math.Abs(x[j] - Math.Round(x[j])) : 0;
            (variable, most) = fraction > most ? (j, fraction) : (variable, most);
        }

        return variable;
    }

    private void Branch(int variable)
    {
        var (value, before) = (_simplex.Solution[variable], _simplex.BoundsOf(variable));
        Limits down = before with { Upper = Math.Floor(value) },
            up = before with { Lower = Math.Ceiling(value) };
        var (near, far) = value - down.Upper < 0.5 ? (down, up) : (up, down);
        _path.Push((variable, before, far));
        _simplex.BoundsOf(variable) = near;
    }

    /// <summary>Goes to the latest side that has not been tried. Returns false if there is none.</summary>
    private bool Backtrack()
    {
        while (_path.TryPop(out var branch))
        {
            _simplex.BoundsOf(branch.Variable) = branch.Untried ?? branch.Before;
            if (branch.Untried is not null)
            {
                _path.Push(branch with { Untried = null });
                return true;
            }
        }

        return false;
    }
}
