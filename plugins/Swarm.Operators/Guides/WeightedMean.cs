using Swarm.Operators.Algebra;

namespace Swarm.Operators.Guides;

[Component(
    "weighted-mean",
    "The mean of the group's points, weighted by 1/(f + 1e-12). If a value is not positive, all are measured from "
        + "the least.",
    Source = "Duan, Qiao, Int. J. Intell. Comput. Cybern. 7(1), 2014"
)]
internal sealed class WeightedMean(LayerOptions options, RunContext run) : Guide
{
    private readonly Matrix _mean = new(1, run.Space.Dimension);

    public override void Prepare(Batch batch)
    {
        var layer = options.In(batch);
        var (least, total) = (0.0, 0.0);
        foreach (var member in batch.Group.Members)
        {
            least = Math.Min(least, layer.Value(member));
        }

        foreach (var member in batch.Group.Members)
        {
            total += Weight(member);
        }

        _mean[0].Values.Clear();
        foreach (var member in batch.Group.Members)
        {
            _mean[0].AddScaled(total > 0 ? Weight(member) / total : 1.0 / batch.Group.Count, layer[member]);
        }

        double Weight(int member) => 1 / (layer.Value(member) - least + 1e-12);
    }

    public override Row Pick(Batch batch, int member) => _mean[0];
}
