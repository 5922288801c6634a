using Swarm.Operators.Progress;

namespace Swarm.Operators.Controls;

[Component(
    "group-standing",
    "One value for a group whose positions are on average better than the population's, and another for any other "
        + "group.",
    Source = "Wang, Liu, Gao et al., Inf. Sci. 540, 2020"
)]
internal sealed class GroupStanding(GroupStanding.Options options) : MemberControl
{
    internal sealed record Options
    {
        [Option("The value if the group's mean is better.")]
        public required Control Ahead { get; init; }

        [Option("The value if it is not.")]
        public required Control Behind { get; init; }
    }

    protected override void Fill(Batch batch, Span<double> values)
    {
        var (positions, all) = (batch.Population.Position, batch.Population.All);
        var isAhead =
            batch.Group.Count < all.Count
            && MeanFitness.Of(positions, batch.Group.Members) < MeanFitness.Of(positions, all.Members);
        var chosen = (isAhead ? options.Ahead : options.Behind).For(batch);
        foreach (var member in batch.Members)
        {
            values[member] = chosen[member];
        }
    }
}
