namespace Swarm.Operators.LocalSearches;

/// <summary>
/// Points that each differ from one point in a single coordinate. They are evaluated together, or in a few large
/// batches where D of them would take memory that grows with D².
/// </summary>
internal sealed class AxisProbes(RunContext run, int capacity)
{
    private readonly int _batchSize = Math.Max(64, (1 << 17) / Math.Max(1, run.Space.Dimension));
    private readonly int _constraintCount = run.Space.Inequalities + run.Space.Equalities;
    private readonly Points _batch = new(run, 0);
    private readonly (int Variable, double Coordinate)[] _moves = new (int, double)[capacity];
    private readonly double[] _values = new double[capacity];
    private readonly double[] _constraints = new double[capacity * (run.Space.Inequalities + run.Space.Equalities)];

    public (int Variable, double Coordinate) this[int probe]
    {
        get => _moves[probe];
        set => _moves[probe] = value;
    }

    /// <summary>The values of the latest probes; +∞ where one failed.</summary>
    public ReadOnlySpan<double> Values => _values;

    public Span<double> Constraints(int probe) => _constraints.AsSpan(probe * _constraintCount, _constraintCount);

    /// <summary>Evaluates the first so many probes around a point.</summary>
    public void Evaluate(Row point, int count)
    {
        for (var first = 0; first < count; first += _batchSize)
        {
            _batch.Resize(Math.Min(_batchSize, count - first));
            for (var i = 0; i < _batch.Count; i++)
            {
                var row = _batch[i];
                row.CopyFrom(point);
                row.Values[_moves[first + i].Variable] = _moves[first + i].Coordinate;
            }

            run.Evaluate(_batch);
            for (var i = 0; i < _batch.Count; i++)
            {
                _values[first + i] = _batch.Value(i);
                _batch.Constraints(i).CopyTo(Constraints(first + i));
            }
        }
    }
}
