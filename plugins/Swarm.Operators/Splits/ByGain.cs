namespace Swarm.Operators.Splits;

[Component(
    "by-gain",
    "A random group for each strategy. All have the same share, and the rest goes to the one that lately gained "
        + "most per evaluation; at first, to the first.",
    Source = "Wu, Mallipeddi, Suganthan, Wang, Chen, Inf. Sci. 329, 2016"
)]
internal sealed class ByGain : EnsembleSplit
{
    private readonly Options _options;
    private readonly RunContext _run;
    private readonly (double Gain, long Evaluations)[] _tallies;
    private int _winner;

    public ByGain(Options options, RunContext run)
        : base(options, run)
    {
        if (options.Share * options.Count > 1 + 1e-9)
        {
            throw new InputException(
                $"{options.Count} groups cannot each have more than 1/{options.Count} of the members."
            )
            {
                Option = nameof(options.Share),
            };
        }

        (_options, _run, _tallies) = (options, run, [.. Enumerable.Repeat((options.HeadStart, 1L), options.Count)]);
        run.GenerationEnded += Elect;
    }

    internal sealed record Options : EnsembleOptions
    {
        [Option("The share λ of each group, rounded.", Min = 0, Max = 1)]
        public required double Share { get; init; }

        [Option("The winner is chosen in every generation that is a multiple of this.", Min = 1)]
        public int Generations { get; init; } = 20;

        [Option(
            "A gain with which each tally starts, as if from one evaluation. When real gains fall below it, the "
                + "small groups win in turn.",
            Min = 0
        )]
        public double HeadStart { get; init; }
    }

    protected override void Apportion(int members, Span<int> sizes)
    {
        var each = Math.Min(
            (int)Math.Round(_options.Share * members, MidpointRounding.AwayFromZero),
            members / sizes.Length
        );
        sizes.Fill(each);
        sizes[_winner] += members - (each * sizes.Length);
    }

    protected override void Credit(int strategy, Batch batch, int member)
    {
        _tallies[strategy].Gain += batch.Outcome(member).HasFlag(Outcomes.Improved) ? batch.Gain(member) : 0;
        _tallies[strategy].Evaluations++;
    }

    private void Elect()
    {
        if ((_run.Generation + 1) % _options.Generations != 0)
        {
            return;
        }

        var most = double.NegativeInfinity;
        for (var k = 0; k < _tallies.Length; k++)
        {
            if (_tallies[k].Gain / _tallies[k].Evaluations is var rate && rate > most)
            {
                (_winner, most) = (k, rate);
            }

            _tallies[k] = (_options.HeadStart, 1);
        }
    }
}
