namespace Swarm.Operators.Conditions;

[Component(
    "adaptive-chance",
    "Holds at random, and less often after its steps failed to improve the best point.",
    Source = "Hong, Yu, Tao, Özcan, Woodward, Complex Intell. Syst., 2023"
)]
internal sealed class AdaptiveChance(AdaptiveChance.Options options) : Condition
{
    internal sealed record Options
    {
        [Option("The probability at first, and after a success.", Min = 0, Max = 1)]
        public double Probability { get; init; } = 0.1;

        [Option("The probability after a failure.", Min = 0, Max = 1)]
        public double AfterFailure { get; init; } = 0.01;
    }

    private bool _failed;

    public override bool Holds(Group group) =>
        group.Run.Random.Uniform() < (_failed ? options.AfterFailure : options.Probability);

    public override void Learn(bool improved) => _failed = !improved;
}
