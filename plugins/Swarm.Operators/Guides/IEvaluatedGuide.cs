namespace Swarm.Operators.Guides;

/// <summary>A guide whose picks are evaluated points, which can therefore be compared.</summary>
internal interface IEvaluatedGuide
{
    /// <summary>Picks as <see cref="Guide.Pick"/> does, and says where the point lies.</summary>
    (Points Points, int Index) Choose(Batch batch, int member);
}
