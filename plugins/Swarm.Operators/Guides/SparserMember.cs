using Swarm.Operators.Progress;

namespace Swarm.Operators.Guides;

[Component(
    "sparser-member",
    "A random member of the group whose value lies further from its neighbours' values. The sparsest takes itself.",
    Source = "Li, Guo, Lerch et al., Swarm Evol. Comput. 60, 2021"
)]
internal sealed class SparserMember(LayerOptions options, RunContext run) : Guide
{
    private readonly Sparseness _sparseness = new(run);

    public override void Prepare(Batch batch) => _sparseness.Order(batch.Group, options.In(batch));

    public override Row Pick(Batch batch, int member)
    {
        var sparser = _sparseness.Members[(_sparseness.PlaceOf(member) + 1)..];
        return options.In(batch)[sparser.IsEmpty ? member : sparser[batch.Random.Index(sparser.Length)]];
    }
}
