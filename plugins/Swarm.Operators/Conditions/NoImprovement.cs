using Swarm.Operators.Progress;

namespace Swarm.Operators.Conditions;

[Component(
    "no-improvement",
    "Holds while the run's best point has not gained more than a tolerance for some evaluations. Small gains add up, "
        + "and a gain dates from when it is first asked about."
)]
internal sealed class NoImprovement(NoImprovement.Options options, RunContext run) : Condition
{
    internal sealed record Options
    {
        [Option("That number of evaluations.", Min = 1)]
        public required long Evaluations { get; init; }

        [Option("The gain that does not count: in the value, or in the violation while there is one.", Min = 0)]
        public double Tolerance { get; init; }
    }

    private readonly RunContext _run = run.WithOneObjective();
    private Fitness _mark = Fitness.Worst;
    private long _markedAt;

    public override bool HoldsAnyTime => true;

    public override bool Holds(Group group)
    {
        var best = new Fitness(_run.Best.Violation(0), _run.Best.Value(0));
        var gain = best.Tier > 0 || _mark.Tier > 0 ? _mark.Tier - best.Tier : _mark.Score - best.Score;
        if (gain > options.Tolerance || (best.Tier == 0 && _mark.Tier > 0))
        {
            (_mark, _markedAt) = (best, _run.Evaluations);
        }

        return _run.Evaluations - _markedAt >= options.Evaluations;
    }
}
