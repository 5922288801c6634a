namespace Swarm.Operators.Guides;

[Component(
    "random-coordinates",
    "For each coordinate, that of a random member of the group, which may be the member itself."
)]
internal sealed class RandomCoordinates(LayerOptions options, RunContext run) : Guide
{
    private readonly Matrix _mixed = new(1, run.Space.Dimension);

    public override Row Pick(Batch batch, int member)
    {
        var rows = options.In(batch).Rows;
        var group = batch.Group.Members;
        var mixed = _mixed[0].Values;
        var u = batch.Random.Uniforms(mixed.Length).Values;
        for (var j = 0; j < mixed.Length; j++)
        {
            mixed[j] = rows[group[double.ConvertToIntegerNative<int>(u[j] * group.Length)]].Values[j];
        }

        return _mixed[0];
    }
}
