using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.BoundRules;

[Component(
    "redraw-near",
    "Gives a coordinate a uniform value in the part of its range next to the bound that it has passed."
)]
internal sealed class RedrawNear(RedrawNear.Options options) : BoundRule
{
    internal sealed record Options
    {
        [Option("That part, as a share of the range.", Min = 0, Max = 1)]
        public double Within { get; init; } = 0.25;
    }

    public override bool Repair(Batch batch, int member)
    {
        var space = batch.Run.Space;
        Row x = batch.Candidates[member],
            lower = space.Lower,
            upper = space.Upper,
            range = space.Range,
            u = batch.Random.Uniforms(x.Length);
        for (var b = 0; b < x.Blocks; b++)
        {
            var depth = options.Within * u[b] * range[b];
            x[b] = Select(x[b] < lower[b], lower[b] + depth, Select(x[b] > upper[b], upper[b] - depth, x[b]));
        }

        return true;
    }
}
