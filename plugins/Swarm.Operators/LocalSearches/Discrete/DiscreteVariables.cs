namespace Swarm.Operators.LocalSearches.Discrete;

/// <summary>The coordinates of a run by their kind. Fixed ones are left out.</summary>
internal sealed class DiscreteVariables
{
    private readonly RunContext _run;
    private readonly double[] _decoded;

    public DiscreteVariables(RunContext run)
    {
        var space = run.Space;
        int[] free = [.. Enumerable.Range(0, space.Dimension).Where(j => space.Range.Values[j] > 0)];
        Reals = [.. free.Where(j => space.KindOf(j) == VariableKind.Real)];
        Integers = [.. free.Where(space.IsInteger)];
        Permutations = [.. space.Permutations.Where(keys => keys.Count > 1).Select(keys => keys.ToArray())];
        (_run, _decoded) = (run, new double[Permutations.Length > 0 ? space.Dimension : 0]);
    }

    public int[] Reals { get; }

    /// <summary>Whole numbers, binaries, and places in a list of values or names.</summary>
    public int[] Integers { get; }

    /// <summary>For each permutation, the coordinates of its keys.</summary>
    public int[][] Permutations { get; }

    /// <summary>The item, counted from 0, for which a snapped key stands.</summary>
    public static int ItemOf(double key, int items) => (int)(key * items);

    public double Lower(int variable) => _run.Space.Lower.Values[variable];

    public double Upper(int variable) => _run.Space.Upper.Values[variable];

    /// <summary>How many values an integer variable has.</summary>
    public double Levels(int variable) => _run.Space.Range.Values[variable] + 1;

    /// <summary>
    /// Whether the order of an integer variable's values tells nothing: it has two, or they are names.
    /// </summary>
    public bool IsUnordered(int variable) =>
        Levels(variable) == 2 || _run.Space.KindOf(variable) == VariableKind.Nominal;

    /// <summary>Whether two integer variables can take each other's values.</summary>
    public bool AreAlike(int one, int other) => Lower(one) == Lower(other) && Upper(one) == Upper(other);

    /// <summary>The whole number that the problem is given for an integer coordinate.</summary>
    public double Level(int variable, double x) =>
        x > Lower(variable)
            ? Math.Round(Math.Min(x, Upper(variable)), MidpointRounding.AwayFromZero) + 0.0
            : Lower(variable);

    /// <summary>Gives a point the one form that all points with the same values share.</summary>
    public void Snap(Row point)
    {
        foreach (var j in Integers)
        {
            point.Values[j] = Level(j, point.Values[j]);
        }

        foreach (var keys in Permutations)
        {
            SnapKeys(point, keys);
        }
    }

    /// <summary>
    /// Spaces a permutation's keys evenly, in their order. None are then equal, so to move a key is to move its item.
    /// </summary>
    public void SnapKeys(Row point, int[] keys)
    {
        _run.Decode(point, _decoded);
        foreach (var j in keys)
        {
            point.Values[j] = (_decoded[j] - 0.5) / keys.Length;
        }
    }
}
