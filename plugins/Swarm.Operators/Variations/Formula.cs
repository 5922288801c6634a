using Swarm.Operators.Kernels;
using Swarm.Operators.Sampling;

namespace Swarm.Operators.Variations;

[Component(
    "formula",
    "Sets each coordinate by an equation of x, v, parent, lower, upper, range, tau, t, D, N, budget and names of your "
        + "own. Each uniform, normal, cauchy and levy in it is a fresh draw for each coordinate."
)]
internal sealed class Formula(Formula.Options options, RunContext run)
    : RuleVariation(new UpdateRule(options.X, options.V, options.Let), options.Where, run, options.Index)
{
    internal sealed record Options : LevyOptions
    {
        [Option("The new candidate. In it, v is the new velocity.")]
        public required Setting X { get; init; }

        [Option("The new velocity; by default it stays.")]
        public Setting? V { get; init; }

        [Option("Names for guides and controls. Each is asked once for each member, however often it is named.")]
        public IReadOnlyDictionary<string, Component>? Where { get; init; }

        [Option("Names for formulas of the old x and v. Each is worked out once, so it can hold a draw for two uses.")]
        public Setting? Let { get; init; }
    }
}
