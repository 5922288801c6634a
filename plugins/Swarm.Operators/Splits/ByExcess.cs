using Swarm.Operators.Progress;

namespace Swarm.Operators.Splits;

[Component(
    "by-excess",
    "Two groups: a member joins the first with probability exp(f)/exp(mean f), so surely if its position is worse "
        + "than the mean. Where tiers differ, they stand for f.",
    Source = "Liu, Zhang, Tu, Expert Syst. Appl. 152, 2020"
)]
internal sealed class ByExcess(ByExcess.Options options, RunContext run) : TwoWaySplit
{
    internal sealed record Options
    {
        [Option(
            "Whether the quotient is taken as written, so that it overflows and no one joins while the mean is "
                + "above 709.78. Otherwise it is exp(f − mean f)."
        )]
        public bool Overflow { get; init; }
    }

    private Fitness _mean;

    protected override bool Passes(Group group, int place)
    {
        var positions = run.Population.Position;
        if (place == 0)
        {
            _mean = MeanFitness.Of(positions, group.Members);
        }

        var own = positions.Fitness(group.Members[place]);
        var (f, mean) = own.Tier != _mean.Tier ? (own.Tier, _mean.Tier) : (own.Score, _mean.Score);
        return (options.Overflow ? ScalarMath.Exp(f) / ScalarMath.Exp(mean) : ScalarMath.Exp(f - mean))
            > run.Random.Uniform();
    }
}
