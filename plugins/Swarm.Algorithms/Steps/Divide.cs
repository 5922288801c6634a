namespace Swarm.Algorithms.Steps;

[Component(
    "divide",
    "Gives groups of a batch different variations. Unlike the step split, all move from the same state and are "
        + "evaluated together."
)]
internal sealed class Divide : Variation
{
    private readonly Options _options;
    private readonly Group _moving;

    public Divide(Options options, RunContext run)
    {
        (_options, _moving) = (options, new Group(run));
        StepLists.CheckGroups(options.By, options.Groups.Length, options.Each.Length > 0);
    }

    internal sealed record Options
    {
        [Option("Which of the batch's members form which group.")]
        public required Split By { get; init; }

        [Option("The variations of the first group, of the second, and so on.")]
        public Variation[][] Groups { get; init; } = [];

        [Option("The variations of every group that has none of its own.")]
        public Variation[] Each { get; init; } = [];

        [Option("Whether guides look only within a member's own group.")]
        public bool Isolated { get; init; }
    }

    public override void Apply(Batch batch)
    {
        _moving.Set(batch.Members);
        var parts = _options.By.Divide(_moving);
        for (var k = 0; k < parts.Count; k++)
        {
            if (parts[k].Count == 0)
            {
                continue;
            }

            var part = batch.Part(parts[k].Members, _options.Isolated ? parts[k] : batch.Group);
            foreach (var variation in k < _options.Groups.Length ? _options.Groups[k] : _options.Each)
            {
                variation.Apply(part);
            }
        }
    }
}
