using Swarm.Operators.LocalSearches.Discrete;

namespace Swarm.Operators.Conditions;

[Component(
    "settled",
    "Holds if the user named no budget, and the run's best point is feasible and has not improved for a share of the "
        + "budget, nor for as long as it took to find. A problem with few points in all settles sooner."
)]
internal sealed class Settled(Settled.Options options, RunContext run) : Condition
{
    // Random draws would miss a given point with a chance of e^−30.
    private const double VisitsOfEachPoint = 30;
    private const double Rounding = 1e-10;

    internal sealed record Options
    {
        [Option("That share of the budget.", Min = 0, Max = 1)]
        public double Share { get; init; } = 0.25;
    }

    private readonly double _points = CountPoints(new DiscreteVariables(run));
    private double _best = double.PositiveInfinity;
    private long _foundAt;

    public override bool Holds(Group group)
    {
        var value = run.Best.Violation(0) == 0 ? run.Best.Value(0) : double.PositiveInfinity;
        if (value + (Rounding * Math.Abs(value)) < _best)
        {
            (_best, _foundAt) = (value, run.Evaluations);
        }

        var patience = double.IsFinite(value)
            ? Math.Max(options.Share * run.Budget, _foundAt)
            : double.PositiveInfinity;
        return run.BudgetIsDefault
            && !run.IsNoisy
            && run.Evaluations - _foundAt >= Math.Min(patience, VisitsOfEachPoint * _points);
    }

    private static double CountPoints(DiscreteVariables variables) =>
        variables
            .Integers.Select(variables.Levels)
            .Concat(variables.Permutations.SelectMany(keys => keys.Select((_, k) => k + 1.0)))
            .Aggregate(variables.Reals.Length > 0 ? double.PositiveInfinity : 1, (product, factor) => product * factor);
}
