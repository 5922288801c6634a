namespace Swarm.Operators.Guides;

[Component(
    "better-member",
    "For each coordinate, that of a random better member of the group. The best member takes its own.",
    Source = "Cheng, Jin, Inf. Sci. 291, 2015"
)]
internal sealed class BetterMember(LayerOptions options, RunContext run) : Guide
{
    private readonly Group _ranked = new(run);
    private readonly Column<int> _rank = run.Population.AddColumn<int>();
    private readonly Matrix _demonstrator = new(1, run.Space.Dimension);

    public override void Prepare(Batch batch)
    {
        var ranked = _ranked.Rank(batch.Group, options.In(batch));
        for (var rank = 0; rank < ranked.Length; rank++)
        {
            _rank[ranked[rank]] = rank;
        }
    }

    public override Row Pick(Batch batch, int member)
    {
        var rows = options.In(batch).Rows;
        var ranked = _ranked.Members;
        var demonstrator = _demonstrator[0].Values;
        var u = batch.Random.Uniforms(demonstrator.Length).Values;
        double better = _rank[member];
        for (var j = 0; j < demonstrator.Length; j++)
        {
            demonstrator[j] = rows[ranked[double.ConvertToIntegerNative<int>(u[j] * better)]].Values[j];
        }

        return _demonstrator[0];
    }
}
