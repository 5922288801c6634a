using Swarm.Operators.Algebra;
using Swarm.Operators.Progress;
using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Guides;

[Component(
    "blurred",
    "Another guide times 1 + φ·z, with z normal. Ranked by the distance of p from g, the nearer half has φ = 0, "
        + "and rank k beyond it strength·ln(k)/(2N) times the swarm's extent.",
    Source = "Xia et al., Inf. Sci. 508, 2020"
)]
internal sealed class Blurred(Blurred.Options options, RunContext run) : Guide
{
    internal sealed record Options : HorizonOptions
    {
        [Option("That guide.")]
        public required Guide Guide { get; init; }

        [Option("The factor in φ.", Min = 0)]
        public double Strength { get; init; } = 0.01;

        [Option(
            "Whether only some random coordinates are blurred: 30% of them at the middle rank, rising to 60% at "
                + "the last."
        )]
        public bool Partly { get; init; }

        [Option(
            "When φ is worked out anew. It is asked once per generation.",
            Default = "{ use: every, generations: 10 }"
        )]
        public required Condition Renew { get; init; }
    }

    private readonly OncePerGeneration _asking = new(run);
    private readonly Renewal _renewal = new(options.Renew);
    private readonly Matrix _blur = run.Population.AddVectors();
    private readonly Column<bool> _isFar = run.Population.AddColumn<bool>();
    private readonly Matrix _rows = new(2, run.Space.Dimension);
    private readonly int[] _coordinates = [.. Enumerable.Range(0, run.Space.Dimension)];
    private (double Distance, int Member)[] _ranked = [];
    private Picks _sharp;

    public override void Prepare(Batch batch)
    {
        _sharp = options.Guide.For(batch);
        var swarm = options.Around(batch.Group);
        if (_asking.IsDue() && (_renewal.Holds(swarm) || _ranked.Length < swarm.Count))
        {
            Renew(swarm.Members);
        }
    }

    public override Row Pick(Batch batch, int member)
    {
        var sharp = _sharp[member];
        if (!_isFar[member])
        {
            return sharp;
        }

        Row blurred = _rows[0],
            phi = _blur[member],
            z = batch.Random.Normals(sharp.Length);
        for (var b = 0; b < sharp.Blocks; b++)
        {
            blurred[b] = sharp[b] * MultiplyAdd(phi[b], z[b], 1);
        }

        return blurred;
    }

    private void Renew(ReadOnlySpan<int> swarm)
    {
        var count = swarm.Length;
        var ranked = RankByDistance(run.Population.PersonalBest, swarm);
        var extent = Extent(run.Population.Position, swarm);
        for (var rank = 1; rank <= count; rank++)
        {
            var member = ranked[rank - 1].Member;
            _isFar[member] = 2 * rank > count;
            if (!_isFar[member])
            {
                continue;
            }

            var phi = _blur[member];
            phi.Values.Clear();
            phi.AddScaled(options.Strength * ScalarMath.Log(rank) / (2 * count), extent);
            if (options.Partly)
            {
                // ⌊D·(0.3 + 0.3·(k − N/2)/(N/2))⌋ = ⌊0.6·D·k/N⌋, in whole numbers so that rounding cannot lose one.
                run.Random.Shuffle(_coordinates.AsSpan());
                foreach (var j in _coordinates.AsSpan((int)(3L * phi.Length * rank / (5L * count))))
                {
                    phi.Values[j] = 0;
                }
            }
        }
    }

    private ReadOnlySpan<(double Distance, int Member)> RankByDistance(Points bests, ReadOnlySpan<int> swarm)
    {
        if (_ranked.Length < swarm.Length)
        {
            _ranked = new (double, int)[swarm.Length];
        }

        var ranked = _ranked.AsSpan(0, swarm.Length);
        var best = bests[bests.BestOf(swarm)];
        for (var place = 0; place < ranked.Length; place++)
        {
            ranked[place] = (Rows.Distance(bests[swarm[place]], best), swarm[place]);
        }

        ranked.Sort();
        return ranked;
    }

    private Row Extent(Points positions, ReadOnlySpan<int> swarm)
    {
        var extent = _rows[1];
        for (var b = 0; b < extent.Blocks; b++)
        {
            Lanes least = positions[swarm[0]][b],
                most = least;
            foreach (var member in swarm[1..])
            {
                (least, most) = (Min(least, positions[member][b]), Max(most, positions[member][b]));
            }

            extent[b] = most - least;
        }

        return extent;
    }
}
