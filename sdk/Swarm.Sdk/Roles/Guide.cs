using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>
/// The vector that a member looks at: a best point, a mean, a random donor. To use one, write
/// <c>guide.For(batch)[member]</c>. To write one, override <see cref="Pick"/> and perhaps <see cref="Prepare"/>.
/// </summary>
public abstract class Guide : Component
{
    private long _preparedFor = -1;

    /// <summary>
    /// The vectors for the members of a batch. The guide prepares itself the first time that a batch asks.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Picks For(Batch batch)
    {
        if (_preparedFor != batch.Serial)
        {
            _preparedFor = batch.Serial;
            Prepare(batch);
        }

        return new Picks(this, batch);
    }

    /// <summary>Does what serves all members, such as ranking or averaging. <see cref="For"/> calls it.</summary>
    public virtual void Prepare(Batch batch) { }

    /// <summary>The vector for one member. It is read-only, and valid until this guide picks again.</summary>
    public abstract Row Pick(Batch batch, int member);
}

/// <summary>A guide that is ready for one batch.</summary>
public readonly struct Picks
{
    private readonly Guide _guide;
    private readonly Batch _batch;

    internal Picks(Guide guide, Batch batch) => (_guide, _batch) = (guide, batch);

    /// <summary>
    /// Picks a vector for a member, anew each time. It is read-only, and valid until this guide picks again.
    /// </summary>
    public Row this[int member]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _guide.Pick(_batch, member);
    }
}
