using Swarm.Operators.Fronts;

namespace Swarm.Operators.Survivals;

[Component(
    "least-crowded",
    "The best fronts of parents and offspring and, from the last that is needed, the points with the largest crowding "
        + "distance. That spreads two objectives well, and more poorly.",
    Source = "Deb, Pratap, Agarwal, Meyarivan, IEEE Trans. Evol. Comput. 6(2), 2002"
)]
internal sealed class LeastCrowded(LeastCrowded.Options options, RunContext run) : FrontSurvival(run)
{
    internal sealed record Options
    {
        [Option("Whether points are dropped one by one, and the distances updated. That leaves fewer gaps.")]
        public bool Prune { get; init; }
    }

    private readonly Crowding _crowding = new(run);

    protected override void Cut(Span<int> front, int count, Group survivors)
    {
        if (options.Prune)
        {
            _crowding.Prune(Positions, front, count, survivors);
        }
        else
        {
            _crowding.Cut(Positions, front, count, survivors);
        }
    }
}
