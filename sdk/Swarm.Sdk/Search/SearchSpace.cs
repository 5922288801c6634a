using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>
/// All that an algorithm may know of a problem: its box and the kinds of its constraints, but never its optimum.
/// </summary>
public sealed class SearchSpace
{
    private readonly Matrix _rows;
    private readonly bool[] _integer;

    internal SearchSpace(Problem problem)
    {
        var variables = problem.Variables;
        Dimension = variables.Count;
        (Inequalities, Equalities, EqualityTolerance) = (
            problem.Inequalities,
            problem.Equalities,
            problem.EqualityTolerance
        );
        StartingPoints = problem.StartingPoints;
        _integer = [.. variables.Select(variable => variable.IsInteger)];
        _rows = new Matrix(4, Dimension);
        for (var j = 0; j < Dimension; j++)
        {
            Lower.Values[j] = _integer[j] ? Math.Ceiling(variables[j].Lower) : variables[j].Lower;
            Upper.Values[j] = _integer[j] ? Math.Floor(variables[j].Upper) : variables[j].Upper;
            Range.Values[j] = Upper.Values[j] - Lower.Values[j];
            NotPadding.Values[j] = BitConverter.Int64BitsToDouble(-1);
        }
    }

    /// <summary>The number of variables, D.</summary>
    public int Dimension { get; }

    /// <summary>The lower bounds. Do not write to them.</summary>
    public Row Lower => _rows[0];

    /// <summary>The upper bounds. Do not write to them.</summary>
    public Row Upper => _rows[1];

    /// <summary>Upper minus lower bound, which is 0 for a fixed variable. Do not write to it.</summary>
    public Row Range => _rows[2];

    /// <summary>The number of constraints g ≤ 0.</summary>
    public int Inequalities { get; }

    /// <summary>The number of constraints h = 0.</summary>
    public int Equalities { get; }

    /// <summary>An equality holds where |h| is at most this.</summary>
    public double EqualityTolerance { get; }

    /// <summary>Points from which the problem's author wants the search to start.</summary>
    public IReadOnlyList<IReadOnlyList<double>> StartingPoints { get; }

    private Row NotPadding => _rows[3];

    /// <summary>
    /// Whether a variable is rounded before the problem sees it. The search itself keeps the fraction.
    /// </summary>
    public bool IsInteger(int variable) => _integer[variable];

    /// <summary>Whether every coordinate is a number within its bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Row x)
    {
        Row lower = Lower,
            upper = Upper,
            counted = NotPadding;
        Lanes outside = 0;
        for (var b = 0; b < x.Blocks; b++)
        {
            outside |= (Lanes.Clamp(x[b], lower[b], upper[b]) - x[b]) & counted[b];
        }

        return !Lanes.Any(~Lanes.Equal(outside, 0));
    }

    /// <summary>Moves each coordinate that is outside to its nearer bound, and NaN to the lower one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clamp(Row x)
    {
        Row lower = Lower,
            upper = Upper;
        for (var b = 0; b < x.Blocks; b++)
        {
            x[b] = Lanes.Clamp(x[b], lower[b], upper[b]);
        }
    }

    /// <summary>How far one constraint is from holding, given its number (inequalities first) and its value.</summary>
    public double Violation(int constraint, double value) =>
        Math.Max(0, constraint < Inequalities ? value : Math.Abs(value) - EqualityTolerance);
}
