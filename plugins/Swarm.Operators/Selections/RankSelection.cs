using Swarm.Operators.Progress;

namespace Swarm.Operators.Selections;

[Component(
    "rank",
    "A member with odds that fall with its rank k = 0..N − 1: in a straight line, or as exp(−k²/(2·(width·N)²)).",
    Source = "Baker, ICGA 1985; Socha, Dorigo, Eur. J. Oper. Res. 185(3), 2008"
)]
internal sealed class RankSelection : Selection
{
    private readonly Options _options;
    private readonly Group _ranked;
    private readonly Wheel _wheel;

    public RankSelection(Options options, RunContext run)
    {
        (_options, _ranked, _wheel) = (options, new Group(run.WithOneObjective()), new Wheel(run.Random));
        if (options is { Pressure: not null, Width: not null })
        {
            throw new InputException("Give 'pressure' for a straight line or 'width' for a bell, not both.");
        }
    }

    internal sealed record Options
    {
        [Option("How many times the average odds the best has, on the straight line; by default 2.", Min = 1, Max = 2)]
        public double? Pressure { get; init; }

        [Option("The width of the bell, as a share of the group. Without it the line is straight.", Min = 1e-9)]
        public double? Width { get; init; }
    }

    public override void Choose(Group pool, Points layer, Span<int> chosen)
    {
        if (_wheel.Count != pool.Count)
        {
            _wheel.Clear();
            for (var rank = 0; rank < pool.Count; rank++)
            {
                _wheel.Add(Weight(rank, pool.Count));
            }
        }

        _wheel.Spin(_ranked.Rank(pool, layer), chosen);
    }

    private double Weight(int rank, int count)
    {
        if (_options.Width is { } width)
        {
            var deviations = rank / (width * count);
            return ScalarMath.Exp(-0.5 * deviations * deviations);
        }

        var pressure = _options.Pressure ?? 2;
        return pressure - (2 * (pressure - 1) * rank / Math.Max(1, count - 1));
    }
}
