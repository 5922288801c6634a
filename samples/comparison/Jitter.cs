using Swarm.Sdk;

[Component("jitter", "Moves one coordinate by a Cauchy step.")]
internal sealed class Jitter : Variation
{
    public override void Apply(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            var x = batch.Candidates[member].Values;
            x[batch.Random.Index(x.Length)] += 0.1 * batch.Random.Cauchy();
        }
    }
}
