namespace Swarm.Algorithms.Steps;

internal enum Horizon
{
    Group,
    Population,
}

[Component("vary", "Proposes a candidate for each member, applies the bound rule, evaluates, and accepts.")]
internal sealed class Vary(Vary.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("The variations that make a candidate, in order.")]
        public required Variation[] With { get; init; }

        [Option("The layer from which candidates start.", Default = "position")]
        public required Points From { get; init; }

        [Option("The layer with which they compete; by default the same.")]
        public Points? Into { get; init; }

        [Option("What happens outside the box.", Default = "clamp")]
        public required BoundRule Bounds { get; init; }

        [Option("Whether a candidate replaces its incumbent.", Default = "always")]
        public required Acceptance Accept { get; init; }

        [Option("Among whom guides look, inside a split.")]
        public Horizon Look { get; init; }

        [Option(
            "How many members move together; by default all. With 1, each sees the result of the one before.",
            Min = 1
        )]
        public int? Batch { get; init; }
    }

    private readonly Trials _trials = new(run);
    private readonly Group _evaluated = new(run);

    public override void Apply(Group group)
    {
        var size = options.Batch ?? group.Count;
        var horizon = options.Look == Horizon.Group ? group : run.Population.All;
        _evaluated.Set([]);
        for (var rest = group.Members; !rest.IsEmpty; rest = rest[Math.Min(size, rest.Length)..])
        {
            var batch = _trials.Begin(
                rest[..Math.Min(size, rest.Length)],
                horizon,
                options.From,
                options.Into ?? options.From
            );
            foreach (var variation in options.With)
            {
                variation.Apply(batch);
            }

            batch.Repair(options.Bounds);
            var evaluated = _trials.Evaluate();

            // The constraint handler adapts to the whole group's candidates, since a small batch is too poor a sample.
            if (size >= group.Count)
            {
                run.Refit(batch.Candidates, evaluated);
            }
            else
            {
                Gather(batch, evaluated, isLast: rest.Length <= size);
            }

            _trials.Settle(options.Accept);
        }
    }

    private void Gather(Batch batch, ReadOnlySpan<int> evaluated, bool isLast)
    {
        foreach (var member in evaluated)
        {
            _evaluated.Add(member);
        }

        if (isLast)
        {
            run.Refit(batch.Candidates, _evaluated.Members);
        }
    }
}
