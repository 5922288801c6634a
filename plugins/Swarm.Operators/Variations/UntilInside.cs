namespace Swarm.Operators.Variations;

[Component(
    "until-inside",
    "Applies variations, and applies them afresh to the parent of each candidate that has left the box.",
    Source = "Stanovov, Akhmedova, Semenkin, IEEE CEC 2022"
)]
internal sealed class UntilInside(UntilInside.Options options, RunContext run) : Variation
{
    internal sealed record Options
    {
        [Option("The variations, in order.")]
        public required Variation[] With { get; init; }

        [Option("The most tries for one candidate. The last is left to the bound rule.", Min = 1, Max = 1000)]
        public int Tries { get; init; } = 100;
    }

    // Its batches are never settled, so a learner hears of each member once, through the first try's batch.
    private readonly Trials _retries = new(run);
    private readonly Group _outside = new(run);

    public override void Apply(Batch batch)
    {
        var attempt = batch;
        for (var tries = 1; ; tries++)
        {
            foreach (var variation in options.With)
            {
                variation.Apply(attempt);
            }

            _outside.Set([]);
            foreach (var member in attempt.Members)
            {
                batch.Candidates[member].CopyFrom(attempt.Candidates[member]);
                if (!run.Space.Contains(batch.Candidates[member]))
                {
                    _outside.Add(member);
                }
            }

            if (_outside.Count == 0 || tries == options.Tries)
            {
                return;
            }

            attempt = _retries.Begin(_outside.Members, batch.Group, batch.Parents, batch.Incumbents);
        }
    }
}
