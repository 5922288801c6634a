namespace Swarm.Operators.Conditions;

[Component(
    "noisy",
    "Holds if a point's value varies. Until that is known, it evaluates the run's best point once more each time. "
        + "From then on the answer is a mean of fresh evaluations, and not the luckiest draw."
)]
internal sealed class Noisy(RunContext run) : Condition
{
    // Sums in a changing order, as in a parallel program, differ by less than this, and that does no harm.
    private const double Negligible = 1e-13;

    private readonly Points _points = new(run, 2);

    public override bool Holds(Group group)
    {
        if (!run.IsNoisy && double.IsFinite(run.Best.Value(0)) && run.Remaining > 1 && VariesAtBest())
        {
            run.Recommend(run.Best[0]);
        }

        return run.IsNoisy;
    }

    // A failure is no measure of noise: the program may have crashed.
    private static bool Differ(double first, double second) =>
        double.IsFinite(second) && Math.Abs(first - second) > Negligible * Math.Abs(first);

    private bool VariesAtBest()
    {
        _points.Copy(0, run.Best, 0);
        _points.Copy(1, run.Best, 0);
        run.Evaluate(_points, [1]);
        var varies = Differ(_points.Value(0), _points.Value(1));
        for (var k = 0; k < _points.Constraints(0).Length; k++)
        {
            varies |= Differ(_points.Constraints(0)[k], _points.Constraints(1)[k]);
        }

        return varies;
    }
}
