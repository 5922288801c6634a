using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.BoundRules;

[Component(
    "redraw-skewed",
    "Redraws a coordinate with a lean toward the bound that it has passed: lb + U²·R below, lb + √U·R above.",
    Source = "Zhao, Zhao, Zhao, IEEE Access, 2023"
)]
internal sealed class RedrawSkewed : BoundRule
{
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
            var below = x[b] < lower[b];
            x[b] = Select(
                below | (x[b] > upper[b]),
                lower[b] + (Select(below, u[b] * u[b], Sqrt(u[b])) * range[b]),
                x[b]
            );
        }

        return true;
    }
}
