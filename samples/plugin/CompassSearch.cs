namespace Acme;

[Component(
    "acme-compass-search",
    "Tries a step each way along each axis, and halves the step when none helps.",
    Source = "Kolda, Lewis, Torczon, SIAM Review 45(3), 2003"
)]
internal sealed class CompassSearch(RunContext context) : LocalSearch
{
    private readonly Points _trial = new(context, 1);

    // It need not count evaluations: the run ends it when its allowance is spent, and keeps its best point.
    public override void Improve(RunContext run, Points start)
    {
        for (var step = 0.05; step > 1e-12;)
        {
            var moved = false;
            for (var j = 0; j < run.Space.Dimension; j++)
            {
                moved |= TryMove(run, start, j, step) || TryMove(run, start, j, -step);
            }

            step *= moved ? 1 : 0.5;
        }
    }

    private bool TryMove(RunContext run, Points best, int variable, double step)
    {
        _trial.Copy(0, best, 0);
        _trial[0].Values[variable] += step * run.Space.Range.Values[variable];
        run.Space.Clamp(_trial[0]);
        run.Evaluate(_trial);
        var isBetter = _trial.Fitness(0) < best.Fitness(0);
        if (isBetter)
        {
            best.Copy(0, _trial, 0);
        }

        return isBetter;
    }
}
