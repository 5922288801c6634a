using Swarm.Operators.Algebra;

namespace Swarm.Operators.Guides;

[Component(
    "mean-of-leaders",
    "The mean of the best point of each of several parts of the group.",
    Source = "Wang, Zhao, Applied Intelligence, 2022"
)]
internal sealed class MeanOfLeaders(MeanOfLeaders.Options options, RunContext run) : Guide
{
    internal sealed record Options : LayerOptions
    {
        [Option("Which members form which part.")]
        public required Split By { get; init; }
    }

    private readonly Group _leaders = new(run);
    private readonly Matrix _mean = new(1, run.Space.Dimension);

    public override void Prepare(Batch batch)
    {
        var parts = options.By.Divide(batch.Group);
        _leaders.Set([]);
        for (var k = 0; k < parts.Count; k++)
        {
            if (parts[k].Count > 0)
            {
                _leaders.Add(options.In(batch).BestOf(parts[k].Members));
            }
        }

        _mean[0].SetToMean(options.In(batch), _leaders.Members);
    }

    public override Row Pick(Batch batch, int member) => _mean[0];
}
