namespace Swarm.Algorithms.Steps;

[Component("refine", "Polishes the group's best point with a local search. A better point replaces it.")]
internal sealed class Refine(Refine.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("The local search.")]
        public required LocalSearch Search { get; init; }

        [Option("The most evaluations that one search may make.", Min = 0, Default = "100*D")]
        public required long Budget { get; init; }

        [Option("The layer whose best point it starts from.", Default = "personal-best")]
        public required Points Of { get; init; }
    }

    public override void Apply(Group group)
    {
        if (group.Count == 0)
        {
            return;
        }

        var best = options.Of.BestOf(group.Members);
        if (run.Polish(options.Search, options.Of, best, options.Budget) && options.Of == run.Population.Position)
        {
            run.Population.MoveTo(best, options.Of, best);
        }
    }
}
