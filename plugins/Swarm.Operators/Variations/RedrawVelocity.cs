using Swarm.Operators.Kernels;

namespace Swarm.Operators.Variations;

[Component(
    "redraw-velocity",
    "Gives each coordinate of the velocity that is over the limit a uniform value within it.",
    Source = "Zhao, Zhao, Zhao, IEEE Access, 2023"
)]
internal sealed class RedrawVelocity(RedrawVelocity.Options options, RunContext run)
    : RuleVariation(Rule, [new("limit", options.Limit)], run)
{
    private static readonly UpdateRule Rule = new(
        let: ("most", "limit*range"),
        v: "if(abs(v) <= most, v, (2*uniform - 1)*most)",
        x: "x"
    );

    internal sealed record Options
    {
        [Option("The greatest speed, as a share of the range.", Min = 0)]
        public required Control Limit { get; init; }
    }
}
