namespace Swarm.Sdk;

/// <summary>
/// A control with one value for a whole batch. An option of this type takes any control that needs no member.
/// </summary>
public abstract class Schedule : Control
{
    /// <inheritdoc/>
    protected sealed override void Fill(Batch batch, Span<double> values)
    {
        var value = Next(batch.Run);
        foreach (var member in batch.Members)
        {
            values[member] = value;
        }
    }
}
