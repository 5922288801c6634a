using Swarm.Operators.Kernels;
using Swarm.Operators.Sampling;

namespace Swarm.Operators.Variations;

[Component(
    "levy-compass",
    "The map-and-compass move with Lévy steps: v ← v + r·(y − x), then x ← y·(1 − exp(−rate·U·t)) + scale·L·v.",
    Source = "Wang, Zhao, Applied Intelligence, 2022"
)]
internal sealed class LevyCompass(LevyCompass.Options options, RunContext run)
    : RuleVariation(
        Rule,
        [new("y", options.Toward), new("rate", options.Rate), new("scale", options.Scale)],
        run,
        options.Index
    )
{
    // Below −40 the exponential vanishes beside 1, and far below it would be a slow subnormal number.
    private static readonly UpdateRule Rule = new(
        v: "v + uniform*(y - x)",
        x: "y*(1 - exp(max(-rate*t*uniform, -40))) + scale*levy*v"
    );

    internal sealed record Options : LevyOptions
    {
        [Option("The point y that it homes in on.")]
        public required Guide Toward { get; init; }

        [Option("How fast, per generation t, the move comes to centre on y.", Min = 0, Default = "0.25")]
        public required Control Rate { get; init; }

        [Option("The weight of the Lévy step.", Min = 0, Default = "0.01")]
        public required Control Scale { get; init; }
    }
}
