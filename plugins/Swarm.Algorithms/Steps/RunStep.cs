namespace Swarm.Algorithms.Steps;

/// <summary>What an inner algorithm starts from.</summary>
internal enum Origin
{
    Start,
    Best,
    Population,
}

internal enum Scale
{
    Linear,
    Log,
}

[Component(
    "run",
    "Runs an algorithm as part of this one, with a budget and τ of its own. Since steps repeat, running it again "
        + "is a restart."
)]
internal sealed class RunStep(RunStep.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option(
            "The algorithm: a name, a path or a recipe, with its parameters. In its formulas, restarts counts its "
                + "earlier starts."
        )]
        public required InnerAlgorithm Algorithm { get; init; }

        [Option("Its evaluations each time, at least one; by default all that are left.", Min = 0)]
        public long? Budget { get; init; }

        [Option("Whether it starts afresh, from the best point so far, or from the group's members.")]
        public Origin From { get; init; }

        [Option("A condition on the inner run that ends it early. It is asked after each of its generations.")]
        public Func<RunContext, Condition>? Until { get; init; }

        [Option(
            "With log, it searches the logarithm of each positive variable whose range spans three decades or more."
        )]
        public Scale Scale { get; init; }
    }

    private readonly Handover _handover = new(run);
    private readonly Ending? _until = Ending.Of(options.Until, options.Algorithm, run);
    private int _starts;

    public override bool TakesRest => options is { Budget: null, Until: null, Algorithm.MayFinish: false };

    public override void Apply(Group group)
    {
        using var inner = options.Algorithm.Begin(
            run,
            new InnerStart
            {
                Budget = options.Budget,
                Restarts = _starts++,
                From = options.From switch
                {
                    Origin.Population when group.Count > 0 => Handover.Members(group),
                    not Origin.Start when double.IsFinite(run.Best.Violation(0)) => run.Best,
                    _ => null,
                },
                Logarithmic = options.Scale == Scale.Log,
            }
        );
        _until?.Watch(inner);
        try
        {
            while (inner.Advance()) { }
        }
        finally
        {
            // Also when the whole run ends meanwhile, since a front is read from the members.
            _handover.Receive(group, inner.Members(), replacesAll: options.From == Origin.Population);
        }
    }
}
