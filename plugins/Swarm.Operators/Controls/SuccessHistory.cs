using System.Runtime.CompilerServices;
using Swarm.Operators.Progress;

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
    private Column<int>? _uncounted;
    private bool _isLimited = true;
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

        [Option("Whether gains in value and gains in violation are each divided by the largest of their kind.")]
        public bool ScaleGains { get; init; }

        [Option("The exponent p of a general Lehmer mean, Σs^p/Σs^(p − gap). By default the mean is Σs²/Σs.")]
        public Schedule? Power { get; init; }

        [Option("The gap between those exponents.", Min = 0)]
        public double PowerGap { get; init; } = 1;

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

        [Option(
            "What the next centre becomes after a generation without a success; by default it stays.",
            Min = 0,
            Max = 1
        )]
        public double? IfNone { get; init; }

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

    public ReadOnlySpan<double> Centres => _centres;

    /// <summary>The history that another component's option names.</summary>
    public static SuccessHistory In(Control control, string option) =>
        control as SuccessHistory
        ?? throw new InputException("This must be a success-history. Define it under 'shared', and name it here.")
        {
            Option = option,
        };

    /// <summary>Has it learn from these values, in place of any that it drew for the batch.</summary>
    public void Remember(Batch batch, ReadOnlySpan<double> values)
    {
        batch.ReportTo(this);
        foreach (var member in batch.Members)
        {
            _drawn[member] = values[member];
        }
    }

    /// <summary>Leaves so many changed coordinates of a member's candidate out of its share.</summary>
    public void Discount(Batch batch, int member, int coordinates) =>
        (_uncounted ??= batch.Population.AddColumn<int>())[member] = coordinates;

    /// <summary>
    /// Begins again without its limits, from centres that are drawn from a pool or else the initial ones.
    /// </summary>
    public void Restart(IReadOnlyList<double> pool, RandomSource random)
    {
        (_turn, _successes, _isLimited) = (0, default, false);
        for (var slot = 0; slot < _centres.Length; slot++)
        {
            _centres[slot] = pool.Count > 0 ? pool[random.Index(pool.Count)] : _options.Initial;
        }

        _centres[^1] = _options.LastSlot ?? _centres[^1];
    }

    public void Learn(Batch batch)
    {
        var scale = _options.ScaleGains ? GainScale.Of(batch) : GainScale.None;
        var power = _options.Power?.Next(batch.Run);
        foreach (var member in batch.Members)
        {
            if (batch.Outcome(member).HasFlag(Outcomes.Improved))
            {
                var value = _options.Remember == Lesson.Drawn ? _drawn[member] : ShareChanged(batch, member);
                var weight = _options.Weighted ? scale.Gain(batch, member) : 1;
                var (lower, upper) = power is { } p
                    ? (weight * ScalarMath.Pow(value, p - _options.PowerGap), weight * ScalarMath.Pow(value, p))
                    : (weight * value, weight * value * value);
                _successes = (_successes.Weights + weight, _successes.Values + lower, _successes.Squares + upper);
            }
        }
    }

    /// <summary>A value of its distribution around a centre, before any cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sample(RandomSource random, double centre, double spread)
    {
        if (_options.Distribution == Distribution.Normal)
        {
            return centre < 0 ? 0 : centre + (spread * random.Normal());
        }

        var value = 0.0;
        while (value <= 0 && centre >= 0)
        {
            value = centre + (spread * random.Cauchy());
        }

        return value;
    }

    protected override void Fill(Batch batch, Span<double> values)
    {
        batch.ReportTo(this);
        var (least, most) = _isLimited
            ? (Limit(_options.AtLeast, batch.Run), Limit(_options.AtMost, batch.Run))
            : (0, 1);
        var picks = _centres.Length == 1 ? default : _options.Pick.For(batch);
        foreach (var member in batch.Members)
        {
            var value = Sample(batch.Random, picks.IsEmpty ? _centres[0] : CentreAt(picks[member]), _options.Spread);
            values[member] = _drawn[member] = double.MinNative(double.MaxNative(value, least), most);
        }
    }

    private static double Limit(Schedule limit, RunContext run) => Math.Clamp(limit.Next(run), 0, 1);

    private double ShareChanged(Batch batch, int member)
    {
        ReadOnlySpan<double> candidate = batch.Candidates[member].Values,
            parent = batch.Parents[member].Values;
        var changed = _uncounted is null ? 0 : -_uncounted[member];
        for (var j = 0; j < candidate.Length; j++)
        {
            changed += candidate[j] != parent[j] ? 1 : 0;
        }

        return (double)changed / candidate.Length;
    }

    private double CentreAt(double pick) =>
        _centres[Math.Clamp(double.ConvertToIntegerNative<int>(pick * _centres.Length), 0, _centres.Length - 1)];

    private void Adapt()
    {
        var (weights, values, squares) = _successes;
        _successes = default;

        // A gain over a failed evaluation counts as 0, and huge gains may overflow. Neither teaches anything.
        if (weights == 0 || !double.IsFinite(weights))
        {
            _centres[_turn] = _options.IfNone ?? _centres[_turn];
            return;
        }

        var mean =
            values == 0 ? _options.IfAllZero
            : _options.Power is not null ? (squares / values is >= 0 and var general ? Math.Min(general, 1) : 0)
            : _options.Mean == MeanKind.Lehmer ? squares / values
            : values / weights;
        if (_turn < _centres.Length - 1 || _options.LastSlot is null)
        {
            _centres[_turn] += _options.Rate * (mean - _centres[_turn]);
        }

        _turn = (_turn + 1) % _centres.Length;
    }
}
