using Swarm.Operators.Fronts;

namespace Swarm.Operators.Steps;

[Component(
    "challenge",
    "Proposes a candidate for each member. One that is nowhere worse replaces its member, one that its member "
        + "dominates is dropped, and any other joins the population, which a survival then cuts back.",
    Source = "Kukkonen, Lampinen, IEEE CEC 2005",
    Resizes = true
)]
internal sealed class Challenge(Challenge.Options options, RunContext run) : Step
{
    internal sealed record Options : ProposalOptions
    {
        [Option("Who stays, of the members and those that joined.", Default = "{ use: least-crowded, prune: true }")]
        public required Survival Survive { get; init; }
    }

    private readonly Trials _trials = new(run.WithSeveralObjectives());
    private readonly Group _members = new(run);
    private readonly Group _undecided = new(run);
    private readonly Group _newcomers = new(run);
    private readonly Group _survivors = new(run);

    public override void Apply(Group group)
    {
        var (population, positions) = (run.Population, run.Population.Position);
        _members.Set(group.Members);
        var candidates = options.Propose(_trials.Begin(_members.Members, _members, positions, positions));
        _undecided.Set([]);
        foreach (var member in _trials.Evaluate())
        {
            if (IsNowhereWorse(candidates, positions, member))
            {
                population.MoveTo(member, candidates, member);
            }
            else if (!positions.Dominates(member, candidates, member))
            {
                _undecided.Add(member);
            }
        }

        var first = population.Spawn(_undecided.Members);
        _newcomers.Set(population.All.Members[first..]);
        for (var k = 0; k < _undecided.Count; k++)
        {
            population.MoveTo(first + k, candidates, _undecided.Members[k]);
        }

        _survivors.Set([]);
        options.Survive.Choose(_members, _newcomers, _survivors);
        population.Keep(_survivors.Set(_survivors.Members));
    }

    private static bool IsNowhereWorse(Points candidates, Points positions, int member) =>
        candidates.Violation(member) > 0 || positions.Violation(member) > 0
            ? candidates.Violation(member) <= positions.Violation(member)
            : SeveralObjectives.Covers(candidates.Objectives(member), positions.Objectives(member));
}
