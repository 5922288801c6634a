using MathNet.Numerics.Statistics;

namespace Swarm.Operators.ConstraintHandlers;

[Component(
    "epsilon",
    "The feasibility rules, with violations up to ε = ε₀·(1 − τ/until)^power counted as none.",
    Source = "Takahama, Sakai, IEEE CEC 2006"
)]
internal sealed class Epsilon(Epsilon.Options options, RunContext run) : ConstraintHandler
{
    internal sealed record Options
    {
        [Option("The share of the budget after which ε is 0.", Min = 0, Max = 1)]
        public double Until { get; init; } = 0.2;

        [Option("How fast ε falls.", Min = 0)]
        public double Power { get; init; } = 3;

        [Option("ε₀ is this quantile of the first population's violations.", Min = 0, Max = 1)]
        public double Quantile { get; init; } = 0.5;
    }

    private double? _initial;
    private double _epsilon;

    public override Fitness Score(Points points, int index) =>
        new(points.Violation(index) <= _epsilon ? 0 : points.Violation(index), points.Value(index));

    public override void Refit(Points points, ReadOnlySpan<int> evaluated)
    {
        _initial ??= QuantileOfViolations(points, evaluated.ToArray());
        _epsilon =
            run.Progress < options.Until
                ? _initial.Value * ScalarMath.Pow(1 - (run.Progress / options.Until), options.Power)
                : 0;
    }

    private double QuantileOfViolations(Points points, int[] evaluated) =>
        evaluated
            .Select(points.Violation)
            .Where(double.IsFinite)
            .DefaultIfEmpty()
            .QuantileCustom(options.Quantile, QuantileDefinition.R7);
}
