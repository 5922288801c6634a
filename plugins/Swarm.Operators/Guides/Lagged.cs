using Swarm.Operators.Progress;

namespace Swarm.Operators.Guides;

[Component(
    "lagged",
    "What another guide, looking at the whole population, gave before the first move of the generation was kept."
)]
internal sealed class Lagged : Guide
{
    private readonly Guide _guide;
    private readonly OncePerGeneration _snapshot;
    private readonly Matrix _vectors;

    public Lagged(Options options, RunContext run)
    {
        (_guide, _snapshot, _vectors) = (options.Guide, new OncePerGeneration(run), run.Population.AddVectors());

        // The generation's first batch may belong to a step that does not use this guide.
        run.BatchJudged += TakeSnapshot;
    }

    internal sealed record Options
    {
        [Option("That guide.")]
        public required Guide Guide { get; init; }
    }

    public override void Prepare(Batch batch) => TakeSnapshot(batch);

    public override Row Pick(Batch batch, int member) => _vectors[member];

    private void TakeSnapshot(Batch batch)
    {
        if (!_snapshot.IsDue())
        {
            return;
        }

        var everyone = batch.Part(batch.Population.All.Members, batch.Population.All);
        var picks = _guide.For(everyone);
        foreach (var member in everyone.Members)
        {
            _vectors[member].CopyFrom(picks[member]);
        }
    }
}
