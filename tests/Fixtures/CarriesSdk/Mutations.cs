namespace CarriesSdk;

/// <summary>A mutation with the pull toward the origin that an audit should find.</summary>
[Component("fixture-halve", "Halves each coordinate.")]
internal sealed class Halve : Variation
{
    public override void Apply(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            foreach (ref var coordinate in batch.Candidates[member].Values)
            {
                coordinate /= 2;
            }
        }
    }
}

[Component("binomial-crossover", "Does nothing, under the name of a built-in component.")]
internal sealed class Namesake : Variation
{
    public override void Apply(Batch batch) { }
}
