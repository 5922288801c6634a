using Swarm.Operators.Progress;

namespace Swarm.Operators.Splits;

/// <summary>What a candidate must achieve.</summary>
internal enum Success
{
    NotWorse,
    PersonalBest,
}

[Component(
    "by-success",
    "A random group for each strategy, with a share in proportion to floor + its recent successes per trial. A "
        + "lone member is placed by roulette.",
    Source = "Qin, Huang, Suganthan, IEEE Trans. Evol. Comput. 13(2), 2009"
)]
internal sealed class BySuccess : EnsembleSplit
{
    private readonly Options _options;
    private readonly RunContext _run;
    private readonly double[] _weights;

    // A ring of periods, each with a tally for every strategy, and the sums over the ring.
    private readonly (long Successes, long Trials)[] _periods;
    private readonly (long Successes, long Trials)[] _sums;
    private int _current;
    private long _ended;

    public BySuccess(Options options, RunContext run)
        : base(options, run)
    {
        if (options.Generations is null == options.Evaluations is null)
        {
            throw new InputException("Give exactly one of 'generations' and 'evaluations'.");
        }

        (_options, _run, _weights) = (options, run, [.. Enumerable.Repeat(1.0, options.Count)]);
        (_periods, _sums) = (
            new (long, long)[options.Count * (options.Generations ?? 1)],
            new (long, long)[options.Count]
        );
        if (options.Generations is { } window)
        {
            run.GenerationEnded += () => EndPeriod(adapt: run.Generation >= window);
        }
    }

    internal sealed record Options : EnsembleOptions
    {
        [Option(
            "The shares follow this many last generations. Until they have passed, the shares are equal.",
            Min = 1,
            Max = 10_000
        )]
        public int? Generations { get; init; }

        [Option("Or the shares are renewed every this many evaluations, from the trials since.", Min = 1)]
        public int? Evaluations { get; init; }

        [Option("Whether a success is a candidate no worse than its incumbent, or a new personal best.")]
        public Success Success { get; init; }

        [Option("The weight of a strategy without success, which keeps it in play.", Min = 1e-9, Max = 1e9)]
        public double Floor { get; init; } = 0.01;
    }

    // Stochastic universal sampling (Baker, 1987): evenly spaced pointers with one random offset.
    protected override void Apportion(int members, Span<int> sizes)
    {
        if (_run.Evaluations / _options.Evaluations is { } ended && ended != _ended)
        {
            _ended = ended;
            EndPeriod(adapt: true);
        }

        var (total, sum, dealt, offset) = (0.0, 0.0, 0, _run.Random.Uniform());
        foreach (var weight in _weights)
        {
            total += weight;
        }

        for (var k = 0; k < sizes.Length; k++)
        {
            sum += _weights[k];
            var end =
                k == sizes.Length - 1
                    ? members
                    : Math.Clamp((int)Math.Ceiling((members * sum / total) - offset), dealt, members);
            (sizes[k], dealt) = (end - dealt, end);
        }
    }

    protected override void Credit(int strategy, Batch batch, int member)
    {
        var succeeded =
            _options.Success == Success.NotWorse
                ? batch.IsNotWorse(member)
                : batch.Outcome(member).HasFlag(Outcomes.NewPersonalBest);
        Add(strategy, succeeded ? 1 : 0, 1);
    }

    private void EndPeriod(bool adapt)
    {
        _current = (_current + _sums.Length) % _periods.Length;
        for (var k = 0; k < _sums.Length; k++)
        {
            _weights[k] = adapt
                ? _options.Floor + ((double)_sums[k].Successes / Math.Max(1, _sums[k].Trials))
                : _weights[k];
            var oldest = _periods[_current + k];
            Add(k, -oldest.Successes, -oldest.Trials);
        }
    }

    private void Add(int strategy, long successes, long trials)
    {
        ref var period = ref _periods[_current + strategy];
        ref var sum = ref _sums[strategy];
        period = (period.Successes + successes, period.Trials + trials);
        sum = (sum.Successes + successes, sum.Trials + trials);
    }
}
