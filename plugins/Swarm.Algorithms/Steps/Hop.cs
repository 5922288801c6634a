namespace Swarm.Algorithms.Steps;

[Component(
    "hop",
    "Proposes a candidate for each member, polishes it with a local search, and then accepts. With one member it is an "
        + "iterated local search; with several and a crossover, a memetic algorithm.",
    Source = "Lourenço, Martin, Stützle, in Handbook of Metaheuristics, 2003"
)]
internal sealed class Hop(Hop.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("The variations that make a candidate, in order. It is clamped to the box.")]
        public required Variation[] With { get; init; }

        [Option("The local search.")]
        public required LocalSearch Search { get; init; }

        [Option("The most evaluations that one search may make.", Min = 0, Default = "budget")]
        public required long Budget { get; init; }

        [Option("Whether the polished candidate replaces its member.", Default = "if-not-worse")]
        public required Acceptance Accept { get; init; }
    }

    private readonly Trials _trials = new(run);

    public override void Apply(Group group)
    {
        var positions = run.Population.Position;
        var batch = _trials.Begin(group.Members, group, positions, positions);
        foreach (var variation in options.With)
        {
            variation.Apply(batch);
        }

        foreach (var member in batch.Members)
        {
            run.Space.Clamp(batch.Candidates[member]);
        }

        var evaluated = _trials.Evaluate();
        run.Refit(batch.Candidates, evaluated);
        foreach (var member in evaluated)
        {
            run.Polish(options.Search, batch.Candidates, member, options.Budget);
        }

        _trials.Settle(options.Accept);
    }
}
