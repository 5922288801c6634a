namespace Swarm.Operators.Conditions;

[Component(
    "noisy",
    "Holds if a point's value varies. Until that is known, it evaluates the run's best point again each time. "
        + "From then on the answer is a mean of fresh evaluations, and not the luckiest draw."
)]
internal sealed class Noisy(Noisy.Options options, RunContext run) : Condition
{
    internal sealed record Options
    {
        [Option(
            "How often it is evaluated again. Values that are counts may well come out the same once.",
            Min = 1,
            Max = 1000
        )]
        public int Draws { get; init; } = 1;
    }

    // Sums in a changing order, as in a parallel program, differ by less than this, and that does no harm.
    private const double Negligible = 1e-10;

    private readonly Points _points = new(run, 2);

    public override bool Holds(Group group)
    {
        for (var draw = 0; draw < options.Draws && !run.IsNoisy && run.Remaining > 1; draw++)
        {
            if (double.IsFinite(run.Best.Value(0)) && VariesAtBest())
            {
                run.Recommend(run.Best[0]);
            }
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
