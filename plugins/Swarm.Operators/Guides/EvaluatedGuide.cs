namespace Swarm.Operators.Guides;

/// <summary>A guide whose picks are evaluated points, which can therefore be compared.</summary>
internal abstract class EvaluatedGuide : Guide
{
    public sealed override Row Pick(Batch batch, int member)
    {
        var (points, index) = Choose(batch, member);
        return points[index];
    }

    /// <summary>Picks a point for a member, and says where it lies.</summary>
    public abstract (Points Points, int Index) Choose(Batch batch, int member);
}
