using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>
/// All that an algorithm may know of a problem: its box and the kinds of its constraints, but never its optimum.
/// </summary>
public sealed class SearchSpace
{
    private readonly Matrix _rows;
    private readonly Axis[] _axes;
    private readonly int[] _rounded;
    private readonly int[] _warped;
    private readonly int[][] _permutations;
    private readonly ulong[] _keys;

    internal SearchSpace(Problem problem)
        : this(problem.Variables, problem.StartingPoints)
    {
        (Inequalities, Equalities, EqualityTolerance) = (
            problem.Inequalities,
            problem.Equalities,
            problem.EqualityTolerance
        );
        (Objectives, Residuals, IsExpensive) = (
            problem.Objectives,
            problem.Fit?.Observed.Count ?? 0,
            problem.Cost >= Problem.ExpensiveCost
        );
        Maximizes = problem.Maximizes(0);
        if (StartingPoints.Count == 0 && problem.Variables.Any(variable => variable.Start is not null))
        {
            StartingPoints =
            [
                [.. _axes.Select(axis => axis.Start)],
            ];
        }
    }

    /// <summary>The space of an inner run, whose variables are the coordinates of an outer one.</summary>
    internal SearchSpace(SearchSpace outer, bool logarithmic, IReadOnlyList<IReadOnlyList<double>> startingPoints)
        : this([.. Enumerable.Range(0, outer.Dimension).Select(j => outer.AsVariable(j, logarithmic))], startingPoints)
    {
        (Inequalities, Equalities, EqualityTolerance) = (outer.Inequalities, outer.Equalities, outer.EqualityTolerance);
        (Objectives, Residuals, IsExpensive, Outermost) = (
            outer.Objectives,
            outer.Residuals,
            outer.IsExpensive,
            outer.Outermost
        );
        Maximizes = outer.Maximizes;
    }

    private SearchSpace(IReadOnlyList<Variable> variables, IReadOnlyList<IReadOnlyList<double>> startingPoints)
    {
        (Dimension, Outermost) = (variables.Count, this);
        _axes = [.. variables.Select(variable => new Axis(variable))];
        var all = Enumerable.Range(0, Dimension);
        _rounded = [.. all.Where(IsInteger)];
        _warped = [.. all.Where(j => _axes[j].IsWarped)];
        _permutations =
        [
            .. all.Where(j => variables[j].IsPermuted)
                .GroupBy(j => variables[j].PartOf)
                .Select(items => items.ToArray()),
        ];
        IsPlain = _rounded.Length + _warped.Length + _permutations.Length == 0;
        _keys = new ulong[_permutations.Length > 0 ? Dimension : 0];
        StartingPoints = [.. startingPoints.Select(point => point.Select((x, j) => _axes[j].Encode(x)).ToArray())];

        _rows = new Matrix(4, Dimension);
        for (var j = 0; j < Dimension; j++)
        {
            (Lower.Values[j], Upper.Values[j]) = (_axes[j].Lower, _axes[j].Upper);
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

    /// <summary>
    /// Whether the user maximises the first objective, so that <see cref="Points.Value"/> is its negative.
    /// </summary>
    public bool Maximizes { get; }

    /// <summary>The number of objectives, M.</summary>
    public int Objectives { get; }

    /// <summary>If the objective is a sum of squares, the number of its residuals; else 0.</summary>
    public int Residuals { get; }

    /// <summary>Whether an evaluation takes a millisecond or more, as that of an external program does.</summary>
    public bool IsExpensive { get; }

    /// <summary>For each permutation, the coordinates that hold its keys.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Permutations => Outermost._permutations;

    /// <summary>Whether any coordinate is another number than the value that it stands for.</summary>
    internal bool IsWarped => _warped.Length > 0;

    /// <summary>Whether the problem sees every coordinate as it is.</summary>
    internal bool IsPlain { get; }

    private SearchSpace Outermost { get; }

    /// <summary>A mask of the lanes that hold a coordinate.</summary>
    internal Row NotPadding => _rows[3];

    /// <summary>
    /// Whether a variable is rounded before the problem sees it. The search itself keeps the fraction.
    /// </summary>
    public bool IsInteger(int variable) => KindOf(variable) is VariableKind.Ordinal or VariableKind.Nominal;

    /// <summary>What a coordinate stands for.</summary>
    public VariableKind KindOf(int variable) => Outermost._axes[variable].Kind;

    /// <summary>Whether a real coordinate is positive and its bounds lie three decades apart or more.</summary>
    public bool SpansDecades(int variable) =>
        _axes[variable] is { Kind: VariableKind.Real, IsWarped: false, Lower: > 0 } axis
        && KindOf(variable) == VariableKind.Real
        && axis.Upper >= 1000 * axis.Lower;

    /// <summary>Whether every coordinate is a number within its bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Row x) => Contains(x, Lower, Upper, NotPadding[x.Blocks - 1]);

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

    /// <summary>For a loop over many points, which looks up the box once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool Contains(Row x, Row lower, Row upper, Lanes lastCounted)
    {
        var last = x.Blocks - 1;
        var inside = Lanes.Equal(Lanes.Clamp(x[last], lower[last], upper[last]), x[last]) | ~lastCounted;
        for (var b = 0; b < last; b++)
        {
            inside &= Lanes.Equal(Lanes.Clamp(x[b], lower[b], upper[b]), x[b]);
        }

        return !Lanes.Any(~inside);
    }

    /// <summary>
    /// Turns a point of the box into the values that it stands for, in place. An inner space keeps fractions.
    /// </summary>
    internal void Decode(Span<double> x)
    {
        foreach (var j in Outermost == this ? _rounded : [])
        {
            // Adding 0 turns −0 into 0.
            x[j] = Math.Round(x[j], MidpointRounding.AwayFromZero) + 0.0;
        }

        foreach (var j in _warped)
        {
            x[j] = _axes[j].Decode(x[j]);
        }

        foreach (var items in _permutations)
        {
            Rank(items, x);
        }
    }

    /// <summary>Turns the coordinates of the outer space into this one's, in place.</summary>
    internal void Encode(Span<double> x)
    {
        foreach (var j in _warped)
        {
            x[j] = _axes[j].Encode(Math.Max(x[j], double.Epsilon));
        }
    }

    private Variable AsVariable(int j, bool logarithmic) =>
        new("", _axes[j].Lower, _axes[j].Upper) { IsLogarithmic = logarithmic && SpansDecades(j) };

    // The bits of a positive number sort as it does. Its lowest ones give way to its place, which also settles ties.
    private void Rank(int[] items, Span<double> x)
    {
        const ulong Place = (1 << 20) - 1;
        var keys = _keys.AsSpan(0, items.Length);
        for (var k = 0; k < items.Length; k++)
        {
            keys[k] = (BitConverter.DoubleToUInt64Bits(x[items[k]] + 0.0) & ~Place) | (uint)k;
        }

        keys.Sort();
        for (var rank = 0; rank < items.Length; rank++)
        {
            x[items[keys[rank] & Place]] = rank + 1;
        }
    }
}
