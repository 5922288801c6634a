using System.Runtime.CompilerServices;

namespace Swarm.Operators.Controls;

internal enum Distribution
{
    /// <summary>For a scale factor: drawn again while not positive, then cut to 1.</summary>
    Cauchy,

    /// <summary>For a crossover rate: cut to [0, 1].</summary>
    Normal,
}

internal enum MeanKind
{
    Arithmetic,

    /// <summary>Σs²/Σs, which leans toward large values.</summary>
    Lehmer,
}

/// <summary>What is remembered of a successful candidate.</summary>
internal enum Lesson
{
    /// <summary>The value that it was given.</summary>
    Drawn,

    /// <summary>
    /// The share of its coordinates that differ from its parent's: the crossover rate that came about.
    /// </summary>
    ShareChanged,
}

[Component(
    "success-history",
    "Draws each member's value around a remembered centre. After each generation one centre moves toward the mean "
        + "of the values that improved their members.",
    Source = "Zhang, Sanderson, IEEE Trans. Evol. Comput. 13(5), 2009; Tanabe, Fukunaga, IEEE CEC 2013"
)]
internal sealed class SuccessHistory : MemberControl, ILearner
{
    private readonly Options _options;
    private readonly Column<double> _drawn;
    private readonly double[] _centres;
    private int _turn;
    private (double Weights, double Values, double Squares) _successes;

    public SuccessHistory(Options options, RunContext run)
    {
        (_options, _drawn, _centres) = (
            options,
            run.Population.AddColumn<double>(),
            [.. Enumerable.Repeat(options.Initial, options.Slots)]
        );
        _centres[^1] = options.LastSlot ?? options.Initial;
        run.GenerationEnded += Adapt;
    }

    internal sealed record Options
    {
        [Option("cauchy is drawn again while not positive and cut to 1; normal is cut to [0, 1].")]
        public required Distribution Distribution { get; init; }

        [Option("How successful values are averaged.")]
        public MeanKind Mean { get; init; } = MeanKind.Lehmer;

        [Option("Whether each success counts by how much it gained, and not once.")]
        public bool Weighted { get; init; }

        [Option("The number of centres, H. They move in turn.", Min = 1, Max = 100_000)]
        public int Slots { get; init; } = 1;

        [Option(
            "A number in [0, 1] that picks each member's centre. Histories that share it pick the same slot, which "
                + "keeps F and CR in pairs.",
            Min = 0,
            Max = 1,
            Default = "uniform"
        )]
        public required Control Pick { get; init; }

        [Option("The centres at first.", Min = 0, Max = 1)]
        public double Initial { get; init; } = 0.5;

        [Option(
            "A value at which the last centre stays. What it would have learnt in its turn is lost.",
            Min = 0,
            Max = 1
        )]
        public double? LastSlot { get; init; }

        [Option("The scale of the distribution.", Min = 1e-6)]
        public double Spread { get; init; } = 0.1;

        [Option("How far a centre moves toward that mean.", Min = 0, Max = 1)]
        public double Rate { get; init; } = 0.1;

        [Option(
            "What stands in for that mean if all the successful values are 0. A negative centre always gives 0.",
            Min = -1,
            Max = 1
        )]
        public double IfAllZero { get; init; }

        [Option("A floor under the values, which are remembered as raised.", Min = 0, Max = 1, Default = "0")]
        public required Schedule AtLeast { get; init; }

        [Option("A ceiling over the values, which are remembered as cut.", Min = 0, Max = 1, Default = "1")]
        public required Schedule AtMost { get; init; }

        [Option(
            "What it remembers of a success: the value drawn, or the share of coordinates in which the candidate "
                + "differs from its parent."
        )]
        public Lesson Remember { get; init; }
    }

    public void Learn(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            if (batch.Outcome(member).HasFlag(Outcomes.Improved))
            {
                var value =
                    _options.Remember == Lesson.Drawn
                        ? _drawn[member]
                        : ShareChanged(batch.Candidates[member].Values, batch.Parents[member].Values);
                var weight = _options.Weighted ? batch.Gain(member) : 1;
                _successes = (
                    _successes.Weights + weight,
                    _successes.Values + (weight * value),
                    _successes.Squares + (weight * value * value)
                );
            }
        }
    }

    protected override void Fill(Batch batch, Span<double> values)
    {
        batch.ReportTo(this);
        var (least, most) = (Limit(_options.AtLeast, batch.Run), Limit(_options.AtMost, batch.Run));
        var picks = _centres.Length == 1 ? default : _options.Pick.For(batch);
        foreach (var member in batch.Members)
        {
            values[member] = _drawn[member] = Sample(
                batch.Random,
                picks.IsEmpty ? _centres[0] : CentreAt(picks[member]),
                least,
                most
            );
        }
    }

    private static double Limit(Schedule limit, RunContext run) => Math.Clamp(limit.Next(run), 0, 1);

    private static double ShareChanged(ReadOnlySpan<double> candidate, ReadOnlySpan<double> parent)
    {
        var changed = 0;
        for (var j = 0; j < candidate.Length; j++)
        {
            changed += candidate[j] != parent[j] ? 1 : 0;
        }

        return (double)changed / candidate.Length;
    }

    private double CentreAt(double pick) =>
        _centres[Math.Clamp(double.ConvertToIntegerNative<int>(pick * _centres.Length), 0, _centres.Length - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Sample(RandomSource random, double centre, double least, double most)
    {
        var value = 0.0;
        if (_options.Distribution == Distribution.Normal)
        {
            value = centre < 0 ? 0 : centre + (_options.Spread * random.Normal());
        }
        else
        {
            while (value <= 0 && centre >= 0)
            {
                value = centre + (_options.Spread * random.Cauchy());
            }
        }

        return double.MinNative(double.MaxNative(value, least), most);
    }

    private void Adapt()
    {
        var (weights, values, squares) = _successes;
        _successes = default;

        // A gain over a failed evaluation counts as 0, and huge gains may overflow. Neither teaches anything.
        if (weights == 0 || !double.IsFinite(weights))
        {
            return;
        }

        var mean =
            values == 0 ? _options.IfAllZero
            : _options.Mean == MeanKind.Lehmer ? squares / values
            : values / weights;
        if (_turn < _centres.Length - 1 || _options.LastSlot is null)
        {
            _centres[_turn] += _options.Rate * (mean - _centres[_turn]);
        }

        _turn = (_turn + 1) % _centres.Length;
    }
}
