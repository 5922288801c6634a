using Swarm.Operators.Kernels;

namespace Swarm.Operators.Variations;

[Component(
    "donor-step",
    "x ← x + scale·(2U − 1)·(x − donor), with U for each coordinate.",
    Source = "Agushaka, Ezugwu, Abualigah, Comput. Methods Appl. Mech. Eng. 391, 2022"
)]
internal sealed class DonorStep(DonorStep.Options options, RunContext run)
    : RuleVariation(Rule, [new("scale", options.Scale), new("donor", options.Donor)], run)
{
    private static readonly UpdateRule Rule = new(x: "x + scale*(2*uniform - 1)*(x - donor)");

    internal sealed record Options
    {
        [Option("The point whose distance sets the size of the step.", Default = "random-member")]
        public required Guide Donor { get; init; }

        [Option("The longest step, as a share of that distance.", Min = 0, Default = "1")]
        public required Control Scale { get; init; }
    }
}
