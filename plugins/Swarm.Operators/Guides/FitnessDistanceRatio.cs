using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Guides;

[Component(
    "fitness-distance-ratio",
    "For each coordinate, that of the personal best p_k with the greatest (f(p) − f(p_k))/|p − p_k|, which counts "
        + "as 0 at no distance.",
    Source = "Peram, Veeramachaneni, Mohan, IEEE SIS 2003"
)]
internal sealed class FitnessDistanceRatio(FitnessDistanceRatio.Options options, RunContext run) : Guide
{
    internal sealed record Options
    {
        [Option("How many of the group's members, from the first, it looks at; by default all.", Min = 1)]
        public int? Among { get; init; }
    }

    private readonly Matrix _rows = new(2, run.Space.Dimension);

    public override Row Pick(Batch batch, int member)
    {
        var bests = batch.Population.PersonalBest;
        var own = bests.Fitness(member);
        Row p = bests[member],
            chosen = _rows[0],
            greatest = _rows[1];
        chosen.CopyFrom(p);
        greatest.Values.Fill(double.NegativeInfinity);
        foreach (var other in batch.Group.Members[..Math.Min(options.Among ?? int.MaxValue, batch.Group.Count)])
        {
            var fitness = bests.Fitness(other);
            if (fitness.Tier == double.PositiveInfinity)
            {
                continue;
            }

            var q = bests[other];
            Lanes gain = (fitness < own ? 1 : -1) * Fitness.Distance(own, fitness);
            for (var b = 0; b < p.Blocks; b++)
            {
                var distance = Abs(p[b] - q[b]);
                var ratio = (gain / distance) & (distance > 0);
                var wins = ratio > greatest[b];
                greatest[b] = Select(wins, ratio, greatest[b]);
                chosen[b] = Select(wins, q[b], chosen[b]);
            }
        }

        return chosen;
    }
}
