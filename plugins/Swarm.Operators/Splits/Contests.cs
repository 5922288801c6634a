using Swarm.Operators.Progress;

namespace Swarm.Operators.Splits;

[Component(
    "contests",
    "Two groups: the winners of contests among random members, by position, and all who lost. The guide opponent "
        + "gives a loser its winner.",
    Source = "Li, Guo, Lerch et al., Swarm Evol. Comput. 60, 2021"
)]
internal sealed class Contests(Contests.Options options, RunContext run) : Split
{
    internal sealed record Options
    {
        [Option("The number of members in a contest. The last may have fewer.", Min = 2, Default = "2")]
        public required Schedule Size { get; init; }
    }

    private readonly Group _shuffled = new(run);
    private readonly Pairings _pairings = Pairings.Of(run);

    public override int? Count => 2;

    protected override void Assign(Group group, Partition parts)
    {
        var (winners, losers) = (parts.Add([]), parts.Add([]));
        var size = Math.Max(2, (int)Math.Min(options.Size.Next(run), group.Count));
        var members = _shuffled.Set(group.Members);
        run.Random.Shuffle(members);
        for (var first = 0; first < members.Length; first += size)
        {
            var contest = members.Slice(first, Math.Min(size, members.Length - first));
            var winner = run.Population.Position.BestOf(contest);
            foreach (var member in contest)
            {
                // Usually only losers move, and a run in which no one does would never end.
                (member == winner && group.Count > 1 ? winners : losers).Add(member);
                _pairings.Pair(member, winner);
            }
        }
    }
}
