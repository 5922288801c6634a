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
            "How often it is evaluated again. Values that are counts may well come out the same once. With 0 "
                + "it only says what is known.",
            Min = 0,
            Max = 1000
        )]
        public int Draws { get; init; } = 1;

        [Option(
            "Whether it evaluates again only if the best value is new and the evaluations have doubled since it last "
                + "did, so that it can be asked all through a run. Noise may show only in a part of the box."
        )]
        public bool Sparing { get; init; }
    }

    // Sums in a changing order, as in a parallel program, differ by less than this, and that does no harm.
    private const double Negligible = 1e-10;

    // The first few evaluations are close to the start, and a small budget cannot spare any.
    private const int FirstSparing = 50;

    private readonly Points _points = new(run, 2);
    private (double Value, long Evaluations) _tested = (double.NaN, FirstSparing / 2);

    public override bool HoldsAnyTime => true;

    // Never in a fit, whose search may be about to read the residuals of the latest evaluation.
    private bool IsDue =>
        run.Evaluations >= 2 * _tested.Evaluations && run.Best.Value(0) != _tested.Value && run.Space.Residuals == 0;

    public override bool Holds(Group group)
    {
        if (options.Sparing && !IsDue)
        {
            return run.IsNoisy;
        }

        _tested = (run.Best.Value(0), run.Evaluations);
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
