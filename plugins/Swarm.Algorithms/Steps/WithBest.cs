namespace Swarm.Algorithms.Steps;

[Component(
    "with-best",
    "Runs steps while a copy of the population's best position stands in for the group's worst member. That member "
        + "returns unless the copy was improved.",
    Source = "The code of Wu, Mallipeddi, Suganthan, Wang, Chen, Inf. Sci. 329, 2016"
)]
internal sealed class WithBest(WithBest.Options options, RunContext run) : Step
{
    private const int Guest = 0;
    private const int OwnPosition = 1;
    private const int OwnBest = 2;

    internal sealed record Options
    {
        [Option("The steps. They may not resize the population.", HoldsMembers = true)]
        public required Step[] Steps { get; init; }
    }

    private readonly Points _saved = new(run, 3);

    public override void Apply(Group group)
    {
        var (population, count) = (run.Population, run.Population.Count);
        var (positions, bests) = (population.Position, population.PersonalBest);
        var worst = positions.WorstOf(group.Members);
        _saved.Copy(Guest, positions, positions.Best);
        _saved.Copy(OwnPosition, positions, worst);
        _saved.Copy(OwnBest, bests, worst);
        population.MoveTo(worst, _saved, Guest);

        options.Steps.Apply(group);

        // The host refuses a step that says that it resizes. One built for an earlier SDK cannot say so.
        if (population.Count != count)
        {
            throw new InvalidOperationException("A step inside 'with-best' changed the number of members.");
        }

        if (positions.Fitness(worst) >= _saved.Fitness(Guest))
        {
            positions.Copy(worst, _saved, OwnPosition);
            if (bests.Fitness(worst) >= _saved.Fitness(Guest))
            {
                bests.Copy(worst, _saved, OwnBest);
            }
        }
    }
}
