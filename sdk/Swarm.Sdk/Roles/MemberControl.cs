namespace Swarm.Sdk;

/// <summary>
/// A control whose value belongs to a member: it depends on who asks, or learns from what becomes of the candidate. It
/// cannot stand where one number serves a whole group, since it would then never vary or learn.
/// </summary>
public abstract class MemberControl : Control
{
    /// <summary>Inside another control, the value of the member that is being drawn for.</summary>
    /// <exception cref="InvalidOperationException">There is no such member.</exception>
    public sealed override double Next(RunContext run) =>
        run.Drawing is { Batch: { } batch, Member: var member }
            ? For(batch)[member]
            : throw new InvalidOperationException(
                "This control has a value for each member, but was asked for one for all. Ask with For, not Next."
            );

    /// <inheritdoc/>
    protected abstract override void Fill(Batch batch, Span<double> values);
}
