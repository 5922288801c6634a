namespace Swarm.Operators.Variations;

[Component(
    "coordinate-sweep",
    "Moves one coordinate after another, each uniformly within its own reach and the box. A reach grows up to "
        + "threefold if over 60% of its last moves were accepted, and shrinks likewise if under 40% were.",
    Source = "Corana, Marchesi, Martini, Ridella, ACM Trans. Math. Softw. 13(3), 1987"
)]
internal sealed class CoordinateSweep(CoordinateSweep.Options options, RunContext run) : Variation, ILearner
{
    // Below this share of the range a move is lost in rounding, is always accepted, and says nothing.
    private const double Shortest = 1e-30;

    internal sealed record Options
    {
        [Option("The reach at first and at most, as a share of the range.", Min = Shortest, Max = 1)]
        public double Reach { get; init; } = 1;

        [Option("The number of sweeps after which the reaches adapt.", Min = 1)]
        public int Sweeps { get; init; } = 20;
    }

    private readonly Column<long> _moves = run.Population.AddColumn<long>();
    private readonly Matrix _reaches = run.Population.AddVectors();
    private readonly Matrix _accepted = run.Population.AddVectors();

    public override void Apply(Batch batch)
    {
        batch.ReportTo(this);
        var space = run.Space;
        foreach (var member in batch.Members)
        {
            if (_moves[member] == 0)
            {
                _reaches[member].Values.Fill(options.Reach);
            }

            var j = (int)(_moves[member] % space.Dimension);
            var reach = _reaches[member].Values[j] * space.Range.Values[j];
            ref var x = ref batch.Candidates[member].Values[j];
            x = batch.Random.Uniform(
                Math.Max(x - reach, space.Lower.Values[j]),
                Math.Min(x + reach, space.Upper.Values[j])
            );
        }
    }

    public void Learn(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            var (sweep, j) = Math.DivRem(_moves[member]++, run.Space.Dimension);
            ref var accepted = ref _accepted[member].Values[(int)j];
            accepted += batch.Outcome(member).HasFlag(Outcomes.Accepted) ? 1 : 0;
            if ((sweep + 1) % options.Sweeps == 0)
            {
                ref var reach = ref _reaches[member].Values[(int)j];
                reach = Math.Clamp(reach * Growth(accepted / options.Sweeps), Shortest, options.Reach);
                accepted = 0;
            }
        }
    }

    private static double Growth(double share) =>
        share > 0.6 ? 1 + (2 * (share - 0.6) / 0.4)
        : share < 0.4 ? 1 / (1 + (2 * (0.4 - share) / 0.4))
        : 1;
}
