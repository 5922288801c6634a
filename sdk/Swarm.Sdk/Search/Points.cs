using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>Points with their evaluations: a layer of the population, a batch of candidates, an archive.</summary>
public sealed class Points : IColumn
{
    private readonly RunContext _run;
    private readonly int _constraintCount;
    private readonly int _detailCount;
    private Fitness[] _plain = [];
    private double[] _details = [];
    private int _best = -1;
    private long _bestScoring;

    /// <summary>Makes room for points of a run, not yet evaluated.</summary>
    public Points(RunContext run, int count)
    {
        _run = run;
        _constraintCount = run.Space.Inequalities + run.Space.Equalities;
        _detailCount = _constraintCount + (run.Space.Objectives > 1 ? run.Space.Objectives : 0);
        Rows = new Matrix(0, run.Space.Dimension);
        Resize(count);
    }

    /// <summary>The number of points.</summary>
    public int Count => Rows.Rows;

    /// <summary>The coordinates of all points. Change their number through <see cref="Resize"/> only.</summary>
    public Matrix Rows { get; }

    /// <summary>The index of the best point; of equals, the first.</summary>
    public int Best
    {
        get
        {
            if (_best < 0 || _bestScoring != _run.Scoring)
            {
                (_best, _bestScoring) = (BestOf(_run.Sequence(Count)), _run.Scoring);
            }

            return _best;
        }
    }

    /// <summary>The coordinates of one point. Writing to them leaves its evaluation as it was.</summary>
    public Row this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Rows[index];
    }

    /// <summary>
    /// The plain objective, to be minimised whatever the problem's sense; +∞ if the evaluation failed.
    /// </summary>
    public double Value(int index) => _plain[index].Score;

    /// <summary>The sum of the constraints' violations: 0 if feasible, +∞ if the evaluation failed.</summary>
    public double Violation(int index) => _plain[index].Tier;

    /// <summary>The constraints' values: inequalities, then equalities.</summary>
    public ReadOnlySpan<double> Constraints(int index) => Details(index)[.._constraintCount];

    /// <summary>
    /// With several objectives, their values, each to be minimised. They mean nothing if the evaluation failed.
    /// </summary>
    public ReadOnlySpan<double> Objectives(int index) => Details(index)[_constraintCount..];

    /// <summary>
    /// Whether a point violates less than another or, if both are feasible, is nowhere worse and somewhere better.
    /// </summary>
    public bool Dominates(int index, Points others, int other) =>
        _run.Space.Objectives == 1 ? _plain[index] < others._plain[other]
        : Violation(index) > 0 || others.Violation(other) > 0 ? Violation(index) < others.Violation(other)
        : Pareto.Dominates(Objectives(index), others.Objectives(other));

    /// <summary>How good a point is now, by the run's constraint handler. Compare points by this.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fitness Fitness(int index) =>
        _run.Handler is { } handler && _plain[index].Tier < double.PositiveInfinity
            ? handler.Score(this, index)
            : _plain[index];

    /// <summary>The best of some points; of equals, the first.</summary>
    public int BestOf(ReadOnlySpan<int> indices)
    {
        var (best, least) = (indices[0], Fitness(indices[0]));
        foreach (var index in indices[1..])
        {
            if (Fitness(index) is var fitness && fitness < least)
            {
                (best, least) = (index, fitness);
            }
        }

        return best;
    }

    /// <summary>The worst of some points; of equals, the last.</summary>
    public int WorstOf(ReadOnlySpan<int> indices)
    {
        var (worst, most) = (indices[0], Fitness(indices[0]));
        foreach (var index in indices[1..])
        {
            if (Fitness(index) is var fitness && fitness >= most)
            {
                (worst, most) = (index, fitness);
            }
        }

        return worst;
    }

    /// <summary>
    /// Orders indices from the best point to the worst. Equals keep their order, and the points do not move.
    /// </summary>
    public void Sort(Span<int> indices) => _run.Ranking.Sort(this, indices);

    /// <summary>Overwrites one point, and its evaluation, with another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Copy(int index, Points source, int sourceIndex)
    {
        this[index].CopyFrom(source[sourceIndex]);
        Record(index, source._plain[sourceIndex], _detailCount == 0 ? default : source.Details(sourceIndex));
    }

    /// <summary>Changes the number of points, keeping the first ones. New ones are not yet evaluated.</summary>
    public void Resize(int count)
    {
        Buffers.Reserve(ref _plain, count);
        Buffers.Reserve(ref _details, checked(count * _detailCount));
        _plain.AsSpan(Math.Min(Count, count)..count).Fill(Sdk.Fitness.Worst);
        Rows.Resize(count);
        _best = -1;
    }

    void IColumn.Move(int from, int to) => Copy(to, this, from);

    /// <summary>The violation and the value, whatever the constraint handler.</summary>
    internal Fitness Plain(int index) => _plain[index];

    internal ReadOnlySpan<double> Details(int index) => _details.AsSpan(index * _detailCount, _detailCount);

    /// <summary>Stores an evaluation, as violation and value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Record(int index, Fitness plain, ReadOnlySpan<double> details)
    {
        var before = _plain[index];
        _plain[index] = plain;
        if (_detailCount > 0)
        {
            details.CopyTo(_details.AsSpan(index * _detailCount, _detailCount));
        }

        if (_best >= 0)
        {
            TrackBest(index, before);
        }
    }

    // Keeps Best current without a search, which would make a member-by-member generation quadratic.
    private void TrackBest(int changed, Fitness before)
    {
        if (changed == _best)
        {
            _best = _run.Handler is null && _plain[changed] <= before ? changed : -1;
        }
        else if (changed < _best ? Fitness(changed) <= Fitness(_best) : Fitness(changed) < Fitness(_best))
        {
            _best = changed;
        }
    }
}
