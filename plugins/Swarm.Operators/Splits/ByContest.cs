namespace Swarm.Operators.Splits;

[Component(
    "by-contest",
    "Two groups: the members that are no worse than another drawn at random, and the others.",
    Source = "Lin, Liu, Li, Hasanien, Shi, Complex Intell. Syst. 9(6), 2023"
)]
internal sealed class ByContest(ByContest.Options options) : TwoWaySplit
{
    internal sealed record Options
    {
        [Option("The layer in which they are compared.", Default = "personal-best")]
        public required Points Of { get; init; }
    }

    protected override bool Passes(Group group, int place)
    {
        var other = (place + 1 + group.Run.Random.Index(group.Count - 1)) % group.Count;
        return options.Of.Fitness(group.Members[place]) <= options.Of.Fitness(group.Members[other]);
    }
}
