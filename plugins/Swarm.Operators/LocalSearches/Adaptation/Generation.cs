namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// The samples of one generation, both in the distribution's coordinates and as points of the problem.
/// </summary>
internal sealed class Generation(RunContext run, int[] variables, BoxFolding box)
{
    private int[] _ranking = [];
    private Fitness[] _fitness = [];

    public int Count => Points.Count;

    public Matrix Samples { get; } = new(0, variables.Length);

    public Points Points { get; } = new(run, 0);

    /// <summary>The samples, best first, once they are judged.</summary>
    public Span<int> Ranking => _ranking.AsSpan(0, Count);

    /// <summary>What each sample was judged to be worth.</summary>
    public Span<Fitness> Fitness => _fitness.AsSpan(0, Count);

    /// <summary>Makes room. The variables that do not move keep the values that they have at the start.</summary>
    public void Begin(Row start, int size)
    {
        Samples.Resize(size);
        Points.Resize(size);
        (_ranking, _fitness) = _ranking.Length < size ? (new int[size], new Fitness[size]) : (_ranking, _fitness);
        for (var i = 0; i < size; i++)
        {
            Points[i].CopyFrom(start);
        }
    }

    public void Set(int index, Row sample)
    {
        _ranking[index] = index;
        Samples[index].CopyFrom(sample);
        Place(Points[index].Values, sample.Values);
    }

    /// <summary>Writes a sample into a point.</summary>
    public void Place(Span<double> point, ReadOnlySpan<double> sample)
    {
        ReadOnlySpan<double> lower = run.Space.Lower.Values,
            upper = run.Space.Upper.Values,
            range = run.Space.Range.Values;
        for (var j = 0; j < sample.Length; j++)
        {
            var variable = variables[j];
            point[variable] = double.MinNative(
                lower[variable] + (box.Fold(sample[j]) * range[variable]),
                upper[variable]
            );
        }
    }

    /// <summary>The coordinate of a value of the j-th variable that moves.</summary>
    public double Coordinate(int j, double value) =>
        box.Unfold((value - run.Space.Lower.Values[variables[j]]) / run.Space.Range.Values[variables[j]]);

    /// <summary>Orders <see cref="Ranking"/> by <see cref="Fitness"/>, and equals as they were drawn.</summary>
    public void Sort() =>
        Ranking.Sort(Order ??= (a, b) => _fitness[a].CompareTo(_fitness[b]) is var order and not 0 ? order : a - b);

    private Comparison<int>? Order { get; set; }
}
