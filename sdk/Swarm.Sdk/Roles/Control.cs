namespace Swarm.Sdk;

/// <summary>
/// A number that may differ by generation or by member, and may learn from outcomes. In configuration a plain number or
/// a formula stands wherever a control does.
/// </summary>
public abstract class Control : Component
{
    private double[] _values = [];
    private long _filledFor = -1;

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
            _filledFor = batch.Serial;
            Fill(batch, _values);
        }

        return _values;
    }

    /// <summary>
    /// Sets the value of each member of the batch; by default to <see cref="Next"/>, member by member.
    /// </summary>
    protected virtual void Fill(Batch batch, Span<double> values)
    {
        foreach (var member in batch.Members)
        {
            values[member] = Next(batch.Run);
        }
    }
}
