namespace Swarm.Algorithms.Steps;

[Component(
    "entrust",
    "Gives the rest of the run to an algorithm, which starts from the best point so far. The run ends when that one "
        + "does, for the same reason. In a list of these, the first whose condition holds is chosen."
)]
internal sealed class Entrust(Entrust.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("The algorithm: a name, a path or a recipe, with its parameters.")]
        public required InnerAlgorithm To { get; init; }

        [Option("The condition; by default it always holds.")]
        public Condition? If { get; init; }

        [Option("A condition on the inner run that takes the run back, so that the next steps go on.")]
        public Func<RunContext, Condition>? Until { get; init; }
    }

    private readonly InnerAlgorithm _algorithm = Foreseen(options);
    private readonly Ending? _until = options.If?.Foregone == false ? null : Ending.Of(options.Until, options.To, run);

    public override bool TakesRest => options is { If: null, Until: null };

    public override void Apply(Group group)
    {
        if (options.If?.Holds(group) == false)
        {
            return;
        }

        var hasBest = double.IsFinite(run.Best.Violation(0));
        using var inner = _algorithm.Begin(run, new InnerStart { From = hasBest ? run.Best : null });
        _until?.Watch(inner);
        try
        {
            while (inner.Advance()) { }
        }
        finally
        {
            run.Result = inner.Members();
        }

        if (inner.HasMetCondition)
        {
            return;
        }

        if (inner.FinishedBecause is { } reason)
        {
            run.Finish(reason);
        }

        // With several objectives the last batch returns though the budget is spent, and this ends the run.
        run.EndGeneration();
    }

    private static InnerAlgorithm Foreseen(Options options)
    {
        if (
            (options.If is null ? true : options.If.Foregone) is { } takesOver
            && !(takesOver && options.Until is not null)
        )
        {
            options.To.Foresee(takesOver);
        }

        return options.To;
    }
}
