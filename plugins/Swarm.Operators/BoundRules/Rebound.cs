namespace Swarm.Operators.BoundRules;

[Component(
    "rebound",
    "Puts a coordinate on the bound that it has passed, and turns the member's velocity in it around.",
    Source = "Zambrano-Bigiarini, Clerc, Rojas, IEEE CEC 2013"
)]
internal sealed class Rebound(Rebound.Options options) : BoundRule
{
    internal sealed record Options
    {
        [Option("The share of the speed that is kept.", Min = 0, Max = 1)]
        public double Keep { get; init; } = 0.5;
    }

    // The batch clamps whatever a rule leaves outside.
    public override bool Repair(Batch batch, int member)
    {
        var space = batch.Run.Space;
        Row x = batch.Candidates[member],
            v = batch.Population.Velocity[member];
        for (var b = 0; b < x.Blocks; b++)
        {
            v[b] *= Lanes.Select((x[b] >= space.Lower[b]) & (x[b] <= space.Upper[b]), 1, -options.Keep);
        }

        return true;
    }
}
