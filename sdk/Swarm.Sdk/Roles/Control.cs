namespace Swarm.Sdk;

/// <summary>
/// A number that may differ by generation or by member, and may learn from outcomes. In configuration a plain number or
/// a formula stands wherever a control does.
/// An option of this type is read with <see cref="For"/>. Where one number serves a whole group, declare the option
/// as a <see cref="Schedule"/> and call <see cref="Next"/>: the host then refuses a control that needs a member.
/// </summary>
public abstract class Control : Component
{
    private double[] _values = [];
    private long _filledFor = -1;
    private Batch? _batch;

    /// <summary>The mean of the values that it gave its latest batch; NaN before the first.</summary>
    public double LatestMean
    {
        get
        {
            var (sum, count) = (0.0, 0);
            foreach (var member in _batch is null ? [] : _batch.Members)
            {
                (sum, count) = member < _values.Length ? (sum + _values[member], count + 1) : (sum, count);
            }

            return sum / count;
        }
    }

    /// <summary>One value, for a use that concerns no particular member.</summary>
    public abstract double Next(RunContext run);

    /// <summary>
    /// The values for the members of a batch, indexed by member. Asking again for the same batch gives the same values,
    /// so several components can share one draw.
    /// </summary>
    public ReadOnlySpan<double> For(Batch batch)
    {
        if (_filledFor != batch.Serial)
        {
            Buffers.Reserve(ref _values, batch.Population.Count);
            (_filledFor, _batch) = (batch.Serial, batch);
            Fill(batch, _values);
        }

        return _values;
    }

    /// <summary>
    /// Sets the value of each member of the batch; by default to <see cref="Next"/>, member by member.
    /// </summary>
    protected virtual void Fill(Batch batch, Span<double> values)
    {
        // A control inside this one may need to know the member that it is asked about.
        var run = batch.Run;
        var outer = run.Drawing;
        run.Drawing.Batch = batch;
        foreach (var member in batch.Members)
        {
            run.Drawing.Member = member;
            values[member] = Next(run);
        }

        run.Drawing = outer;
    }
}
