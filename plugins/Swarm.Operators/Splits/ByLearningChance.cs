namespace Swarm.Operators.Splits;

[Component(
    "by-learning-chance",
    "Two groups: learners and the rest. The member of rank k of N, from the best, learns with probability "
        + "(k/N)^exponent. The best never does, unless it is alone.",
    Source = "Cheng, Jin, Inf. Sci. 291, 2015"
)]
internal sealed class ByLearningChance(ByLearningChance.Options options, RunContext run) : Split
{
    internal sealed record Options
    {
        [Option("With 0, all but the best learn.", Min = 0)]
        public double Exponent { get; init; }
    }

    private readonly Group _ranked = new(run);

    public override int? Count => 2;

    protected override void Assign(Group group, Partition parts)
    {
        var ranked = _ranked.Rank(group, run.Population.Position);
        var (learners, rest) = (parts.Add([]), parts.Add([]));
        (ranked.Length == 1 ? learners : rest).Add(ranked[0]);
        for (var k = 1; k < ranked.Length; k++)
        {
            var learns =
                options.Exponent == 0
                || run.Random.Uniform() < ScalarMath.Pow((k + 1.0) / ranked.Length, options.Exponent);
            (learns ? learners : rest).Add(ranked[k]);
        }
    }
}
