using Swarm.Operators.Progress;

namespace Swarm.Operators.Controls;

[Component(
    "elite-adapted",
    "Each member keeps a Cauchy value around μ. When a condition holds, μ moves toward the mean value of the "
        + "better half by personal best, and all draw anew.",
    Source = "Xia et al., Inf. Sci. 508, 2020"
)]
internal sealed class EliteAdapted : MemberControl
{
    private readonly Options _options;
    private readonly OncePerGeneration _asking;
    private readonly Column<double?> _values;
    private readonly Group _ranked;
    private readonly Renewal _renewal;
    private double _location;

    public EliteAdapted(Options options, RunContext run)
    {
        if (options.Min > options.Max)
        {
            throw new InputException("'min' is above 'max'.") { Option = nameof(Options.Min) };
        }

        (_options, _location, _renewal) = (options, options.Initial, new Renewal(options.Renew));
        (_asking, _values, _ranked) = (new OncePerGeneration(run), run.Population.AddColumn<double?>(), new Group(run));
    }

    internal sealed record Options : HorizonOptions
    {
        [Option("The location μ at the start.")]
        public required double Initial { get; init; }

        [Option("The scale of the Cauchy distribution.", Min = 0)]
        public double Spread { get; init; } = 0.1;

        [Option("A lower draw is raised to this.")]
        public required double Min { get; init; }

        [Option("A higher draw is cut to this.")]
        public required double Max { get; init; }

        [Option("The share of the way that μ moves.", Min = 0, Max = 1)]
        public double Rate { get; init; } = 0.1;

        [Option("When it adapts. It is asked once per generation.", Default = "{ use: stagnation, generations: 5 }")]
        public required Condition Renew { get; init; }
    }

    protected override void Fill(Batch batch, Span<double> values)
    {
        var swarm = _options.Around(batch.Group);
        if (_asking.IsDue() && _renewal.Holds(swarm))
        {
            Adapt(swarm);
        }

        foreach (var member in batch.Members)
        {
            values[member] = _values[member] ??= Sample(batch.Random);
        }
    }

    private double Sample(RandomSource random) =>
        Math.Clamp(_location + (_options.Spread * random.Cauchy()), _options.Min, _options.Max);

    private void Adapt(Group swarm)
    {
        var ranked = _ranked.Rank(swarm, swarm.Run.Population.PersonalBest);
        var (elite, sum) = (Math.Max(1, ranked.Length / 2), 0.0);
        for (var rank = 0; rank < ranked.Length; rank++)
        {
            sum += rank < elite ? _values[ranked[rank]] ?? _location : 0;
            _values[ranked[rank]] = null;
        }

        _location += _options.Rate * ((sum / elite) - _location);
    }
}
