using Swarm.Operators.Progress;

namespace Swarm.Operators.Splits;

[Component(
    "by-share-of-gain",
    "Two groups: each member joins the first with a chance that follows that group's share of each generation's gains.",
    Source = "Gurrola-Ramos, Hernández-Aguirre, Dalmau-Cedeño, IEEE CEC 2020"
)]
internal sealed class ByShareOfGain : TwoWaySplit
{
    private readonly Options _options;
    private readonly Column<bool?> _isFirst;
    private (double First, double Second) _gains;
    private double _chance;

    public ByShareOfGain(Options options, RunContext run)
    {
        (_options, _isFirst, _chance) = (options, run.Population.AddColumn<bool?>(), options.Initial);
        run.BatchJudged += Tally;
        run.GenerationEnded += Adapt;
    }

    internal sealed record Options
    {
        [Option("The chance at first.", Min = 0, Max = 1)]
        public double Initial { get; init; } = 0.5;

        [Option("How far the chance moves toward that share.", Min = 0, Max = 1)]
        public double Rate { get; init; } = 1;

        [Option("How close the chance may come to 0 and to 1.", Min = 0, Max = 0.5)]
        public double Margin { get; init; } = 0.001;

        [Option("Whether a generation in which a group gains nothing brings back the first chance.")]
        public bool Reset { get; init; }

        [Option("Whether gains in value and gains in violation are each divided by the largest of their kind.")]
        public bool ScaleGains { get; init; }

        [Option("A factor on the chance when it is used.", Min = 0, Default = "1")]
        public required Schedule Times { get; init; }
    }

    protected override bool Passes(Group group, int place)
    {
        var isFirst = group.Run.Random.Uniform() < _chance * _options.Times.Next(group.Run);
        _isFirst[group.Members[place]] = isFirst;
        return isFirst;
    }

    private void Tally(Batch batch)
    {
        var scale = _options.ScaleGains ? GainScale.Of(batch) : GainScale.None;
        foreach (var member in batch.Members)
        {
            if (_isFirst[member] is { } isFirst && batch.Outcome(member).HasFlag(Outcomes.Improved))
            {
                (isFirst ? ref _gains.First : ref _gains.Second) += scale.Gain(batch, member);
            }

            _isFirst[member] = null;
        }
    }

    private void Adapt()
    {
        var (first, second) = _gains;
        _gains = default;
        if (_options.Reset && (first == 0 || second == 0))
        {
            _chance = _options.Initial;
        }
        else if (first / (first + second) is var share && !double.IsNaN(share))
        {
            _chance = Math.Clamp(_chance + (_options.Rate * (share - _chance)), _options.Margin, 1 - _options.Margin);
        }
    }
}
