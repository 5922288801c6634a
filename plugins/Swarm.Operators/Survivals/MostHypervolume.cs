using Swarm.Operators.Fronts;

namespace Swarm.Operators.Survivals;

[Component(
    "most-hypervolume",
    "The best fronts of parents and offspring. From the last that is needed, it drops one by one the point that adds "
        + "the least hypervolume. It takes at most five objectives.",
    Source = "Beume, Naujoks, Emmerich, Eur. J. Oper. Res. 181(3), 2007"
)]
internal sealed class MostHypervolume(RunContext run) : FrontSurvival(run)
{
    // Each further objective makes a choice about five times as slow.
    private const int MostObjectives = 5;

    // In units of the population's range, and so far out that the ends of a front stay.
    private const double Reference = 11;

    private readonly int _objectives =
        run.Space.Objectives <= MostObjectives
            ? run.Space.Objectives
            : throw new InputException(
                $"Exact hypervolume is too slow past {MostObjectives} objectives, and the problem has "
                    + $"{run.Space.Objectives}. Use nsga-iii, or its survival reference-directions.");
    private readonly Contributions _contributions = new(run.Space.Objectives);
    private readonly double[] _least = new double[run.Space.Objectives];
    private readonly double[] _greatest = new double[run.Space.Objectives];
    private readonly Room<double> _scaled = new();

    protected override void Cut(Span<int> front, int count, Group survivors)
    {
        var scaled = Scale(front);
        for (; front.Length > count; front = front[..^1])
        {
            var place = _objectives == 2 ? LeastInPlane(scaled) : _contributions.Least(scaled, Reference);
            front[(place + 1)..].CopyTo(front[place..]);
            scaled[((place + 1) * _objectives)..].CopyTo(scaled[(place * _objectives)..]);
            scaled = scaled[..^_objectives];
        }

        foreach (var member in front)
        {
            survivors.Add(member);
        }
    }

    /// <summary>A point adds the rectangle between its neighbours. An end goes only if nothing else is left.</summary>
    private static int LeastInPlane(ReadOnlySpan<double> f)
    {
        var (least, leastArea) = (0, double.PositiveInfinity);
        for (var k = 2; k + 2 < f.Length; k += 2)
        {
            var area = (f[k + 2] - f[k]) * (f[k - 1] - f[k + 1]);
            (least, leastArea) = area < leastArea ? (k / 2, area) : (least, leastArea);
        }

        return least;
    }

    private Span<double> Scale(ReadOnlySpan<int> front)
    {
        _least.AsSpan().Fill(double.PositiveInfinity);
        _greatest.AsSpan().Fill(double.NegativeInfinity);
        Positions.Least(Fronts.Before(Fronts.Count), _least);
        Positions.Greatest(Fronts.Before(Fronts.Count), _greatest);
        var scaled = _scaled.For(front.Length * _objectives);
        for (var place = 0; place < front.Length; place++)
        {
            var f = Positions.Objectives(front[place]);
            for (var m = 0; m < f.Length; m++)
            {
                var range = _greatest[m] - _least[m];
                scaled[(place * f.Length) + m] = double.IsNormal(range) ? (f[m] - _least[m]) / range : 0;
            }
        }

        return scaled;
    }
}
