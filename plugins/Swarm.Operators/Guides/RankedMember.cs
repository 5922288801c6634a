using Swarm.Operators.Sampling;

namespace Swarm.Operators.Guides;

[Component(
    "ranked-member",
    "A random member of the group, of rank k = 0..N − 1 with weight exp(−pressure·k/N), other than the member "
        + "itself and its earlier donors. It ranks once per generation.",
    Source = "Stanovov, Semenkin, IEEE CEC 2024"
)]
internal sealed class RankedMember : EvaluatedGuide
{
    private const int MostTries = 16;

    private readonly Options _options;
    private readonly Group _group;
    private readonly Group _ranked;
    private readonly double _mass;
    private (long Generation, Points? Layer) _rankedFor;

    public RankedMember(Options options, RunContext run)
    {
        (_options, _group, _ranked, _mass) = (
            options,
            new Group(run),
            new Group(run),
            1 - ScalarMath.Exp(-options.Pressure)
        );
        run.Population.Resized += () => _rankedFor = default;
    }

    internal sealed record Options : LayerOptions
    {
        [Option("How strongly it prefers the better members.", Min = 1e-6)]
        public double Pressure { get; init; } = 3;

        [Option("Whether rank k has the weight N − k instead.")]
        public bool Linear { get; init; }
    }

    public override void Prepare(Batch batch)
    {
        var now = (batch.Run.Generation, _options.In(batch));
        if (_rankedFor != now || !batch.Group.Members.SequenceEqual(_group.Members))
        {
            _rankedFor = now;
            _group.Set(batch.Group.Members);
            _ranked.Rank(batch.Group, _options.In(batch));
        }
    }

    public override (Points Points, int Index) Choose(Batch batch, int member)
    {
        for (var tries = 1; ; tries++)
        {
            // The whole part of a truncated exponential number has just these weights.
            var rank = _options.Linear
                ? batch.Random.LinearRank(_ranked.Count, _ranked.Count)
                : (int)(-ScalarMath.Log(1 - (_mass * batch.Random.Uniform())) / _options.Pressure * _ranked.Count);
            var donor = _ranked.Members[Math.Min(rank, _ranked.Count - 1)];
            if (batch.TryClaimDonor(member, donor) || tries == MostTries)
            {
                return (_options.In(batch), donor);
            }
        }
    }
}
