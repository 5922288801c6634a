using Swarm.Operators.Kernels;

namespace Swarm.Operators.Variations;

[Component(
    "restart-velocity",
    "Gives each coordinate whose velocity is exactly 0 a uniform one, and moves the candidate by it.",
    Source = "Ratnaweera, Halgamuge, Watson, IEEE Trans. Evol. Comput. 8(3), 2004"
)]
internal sealed class RestartVelocity(RestartVelocity.Options options, RunContext run)
    : RuleVariation(Rule, [new("speed", options.Speed)], run)
{
    private static readonly UpdateRule Rule = new(
        let: ("kick", "if(v == 0, (2*uniform - 1)*speed*range, 0)"),
        v: "v + kick",
        x: "x + kick"
    );

    internal sealed record Options
    {
        [Option("The greatest new speed, as a share of the range.", Min = 0)]
        public required Control Speed { get; init; }
    }
}
