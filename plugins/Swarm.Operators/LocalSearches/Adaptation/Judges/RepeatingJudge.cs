using System.Runtime.InteropServices;

namespace Swarm.Operators.LocalSearches.Adaptation.Judges;

/// <summary>
/// Evaluates a few samples a second time. If that changes their ranks much, noise outweighs their differences: then σ
/// grows, and so does the number of evaluations whose median is a sample's value.
/// </summary>
internal sealed class RepeatingJudge(
    RunContext run,
    Generation generation,
    SearchDistribution distribution,
    int mostRepeats
) : Judge(run, generation)
{
    private readonly RunContext _run = run;
    private readonly Generation _generation = generation;
    private readonly double _factor = 1 + (2.0 / (generation.Samples.Columns + 10));
    private readonly Points _copies = new(run, 0);
    private readonly Fitness[] _draws = new Fitness[mostRepeats];
    private readonly List<int> _chosen = [];
    private Fitness[] _second = [];
    private double _repeats;
    private double _noise;

    /// <summary>
    /// By how much a change of rank from a to b, among so many, exceeds what chance alone often gives. Ranks count from
    /// 1.
    /// </summary>
    public static double Excess(int a, int b, int count)
    {
        var usual = (UsualChange(a > b ? a - 1 : a, count) + UsualChange(b > a ? b - 1 : b, count)) / 2;
        return Math.Abs(a - b) - 1 - Math.Max(1, usual);
    }

    public override void Reset()
    {
        (_repeats, _noise) = (1, 0);
        _second = _second.Length < _generation.Count ? new Fitness[_generation.Count] : _second;
    }

    public override int Rank(bool refits)
    {
        var best = base.Rank(refits);
        if (_repeats >= 2)
        {
            TakeMedians(_generation.Ranking, _generation.Fitness, known: 1);
            _generation.Sort();
        }

        Choose();
        _generation.Fitness.CopyTo(_second);
        TakeMedians(CollectionsMarshal.AsSpan(_chosen), _second, known: 0);
        var excess = 0.0;
        foreach (var sample in _chosen)
        {
            excess += Excess(
                RankAmongBoth(sample, isSecond: false),
                RankAmongBoth(sample, isSecond: true),
                2 * _generation.Count
            );
        }

        _noise = (0.7 * _noise) + (0.3 * excess / _chosen.Count);
        return best;
    }

    public override void Adjust()
    {
        distribution.StepSize *= _noise > 0 ? _factor : 1;
        _repeats = Math.Clamp(
            _noise > 0 ? _repeats * _factor : _repeats / Math.Sqrt(Math.Sqrt(_factor)),
            1,
            mostRepeats
        );
    }

    // The lower quartile of |j − rank| over j = 1 … count − 1. In order, these are 0, then 1, 1, 2, 2, … as long as
    // both sides last.
    private static double UsualChange(int rank, int count)
    {
        var nearer = Math.Min(rank - 1, count - 1 - rank);
        int Sorted(int k) => k <= 2 * nearer ? (k + 1) / 2 : k - nearer;
        var place = ((count - 1) / 4.0) - 0.5;
        var below = (int)place;
        return Sorted(below) + ((place - below) * (Sorted(below + 1) - Sorted(below)));
    }

    // Half of them as they were drawn, and the best of the others.
    private void Choose()
    {
        var count = Math.Min(_generation.Count, (int)(2 + (_generation.Count / 20.0) + _run.Random.Uniform()));
        var drawn = (count + 1) / 2;
        _chosen.Clear();
        for (var sample = 0; sample < drawn; sample++)
        {
            _chosen.Add(sample);
        }

        foreach (var sample in _generation.Ranking)
        {
            if (sample >= drawn && _chosen.Count < count)
            {
                _chosen.Add(sample);
            }
        }
    }

    private void TakeMedians(ReadOnlySpan<int> samples, Span<Fitness> fitness, int known)
    {
        var draws = _draws.AsSpan(0, (int)_repeats);
        var fresh = draws.Length - known;
        _copies.Resize(samples.Length * fresh);
        for (var k = 0; k < _copies.Count; k++)
        {
            _copies[k].CopyFrom(_generation.Points[samples[k / fresh]]);
        }

        _run.Evaluate(_copies);
        for (var k = 0; k < samples.Length; k++)
        {
            for (var draw = 0; draw < draws.Length; draw++)
            {
                draws[draw] = draw < fresh ? _copies.Fitness((k * fresh) + draw) : fitness[samples[k]];
            }

            draws.Sort();
            var (low, high) = (draws[(draws.Length - 1) / 2], draws[draws.Length / 2]);
            fitness[samples[k]] = low.Tier == high.Tier ? low with { Score = (low.Score + high.Score) / 2 } : high;
        }
    }

    // Equal values stand side by side, sample by sample, so a plateau is not taken for noise.
    private int RankAmongBoth(int sample, bool isSecond)
    {
        var first = _generation.Fitness;
        var value = isSecond ? _second[sample] : first[sample];
        var rank = 1;
        for (var other = 0; other < first.Length; other++)
        {
            rank +=
                first[other] < value || (first[other] == value && (other < sample || (other == sample && isSecond)))
                    ? 1
                    : 0;
            rank += _second[other] < value || (_second[other] == value && other < sample) ? 1 : 0;
        }

        return rank;
    }
}
