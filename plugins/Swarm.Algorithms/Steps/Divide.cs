namespace Swarm.Algorithms.Steps;

[Component(
    "divide",
    "Gives groups of a batch different variations. Unlike the step split, all move from the same state and are "
        + "evaluated together."
)]
internal sealed class Divide(Divide.Options options, RunContext run) : Variation
{
    internal sealed record Options
    {
        [Option("Which of the batch's members form which group.")]
        public required Split By { get; init; }

        [Option("The variations of the first group, of the second, and so on.")]
        public Variation[][] Groups { get; init; } = [];

        [Option("The variations of every other group. Each group gets its own instances.")]
        public Func<RunContext, Variation[]>? Each { get; init; }

        [Option("Whether one set of those instances serves all these groups, and learns from them all.")]
        public bool SharedState { get; init; }

        [Option("Whether guides look only within a member's own group.")]
        public bool Isolated { get; init; }
    }

    private readonly Group _moving = new(run);
    private readonly GroupWork<Variation> _variations = new(
        options.By,
        options.Groups,
        options.Each,
        options.SharedState,
        run
    );

    public override void Apply(Batch batch)
    {
        _moving.Set(batch.Members);
        var parts = options.By.Divide(_moving);
        _variations.Provide(parts);
        for (var k = 0; k < parts.Count; k++)
        {
            if (parts[k].Count == 0)
            {
                continue;
            }

            var part = batch.NumberedPart(k, parts[k].Members, options.Isolated ? parts[k] : batch.Group);
            foreach (var variation in _variations[k])
            {
                variation.Apply(part);
            }
        }
    }
}
