namespace Swarm.Operators.Guides;

[Component(
    "ring-best",
    "The best personal best among a member's neighbours, where the group in its order forms a ring.",
    Source = "Eberhart, Kennedy, MHS 1995"
)]
internal sealed class RingBest(RingBest.Options options) : Guide
{
    internal sealed record Options
    {
        [Option("The number of neighbours on each side.", Min = 1)]
        public int Radius { get; init; } = 1;

        [Option("Whether the member is its own neighbour.")]
        public bool Self { get; init; } = true;
    }

    public override Row Pick(Batch batch, int member)
    {
        var ring = batch.Group.Members;
        var bests = batch.Population.PersonalBest;
        var place = member < ring.Length && ring[member] == member ? member : ring.IndexOf(member);
        var (left, right, best) = (place, place, options.Self ? member : -1);
        for (var step = Math.Min(options.Radius, ring.Length / 2); step > 0; step--)
        {
            (left, right) = (left == 0 ? ring.Length - 1 : left - 1, right == ring.Length - 1 ? 0 : right + 1);
            var better = bests.Fitness(ring[right]) < bests.Fitness(ring[left]) ? ring[right] : ring[left];
            best = best < 0 || bests.Fitness(better) < bests.Fitness(best) ? better : best;
        }

        return bests[best < 0 ? member : best];
    }
}
