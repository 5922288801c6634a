using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.BoundRules;

[Component(
    "toward-parent",
    "Gives a coordinate a uniform value on the first part of the way from the bound that it has passed to its "
        + "parent's.",
    Source = "Gurrola-Ramos, Hernández-Aguirre, Dalmau-Cedeño, IEEE CEC 2020"
)]
internal sealed class TowardParent(TowardParent.Options options) : BoundRule
{
    internal sealed record Options
    {
        [Option("That part, as a share of the way.", Min = 0, Max = 1)]
        public double Within { get; init; } = 0.1;
    }

    public override bool Repair(Batch batch, int member)
    {
        Row x = batch.Candidates[member],
            parent = batch.Parents[member],
            lower = batch.Run.Space.Lower,
            upper = batch.Run.Space.Upper,
            u = batch.Random.Uniforms(x.Length);
        for (var b = 0; b < x.Blocks; b++)
        {
            var bound = Lanes.Clamp(x[b], lower[b], upper[b]);
            x[b] = Select(Equal(bound, x[b]), bound, bound + (options.Within * u[b] * (parent[b] - bound)));
        }

        return true;
    }
}
