using Swarm.Operators.Sampling;
using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

[Component(
    "velocity",
    "The particle's move: v ← w·v + Σ c·r·(guide − x), then x ← x + v.",
    Source = "Kennedy, Eberhart, IEEE ICNN 1995; Shi, Eberhart, IEEE ICEC 1998"
)]
internal sealed class Velocity(Velocity.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The weight w of the old velocity.", Default = "1")]
        public required Control Inertia { get; init; }

        [Option("Whether the old velocity has a uniform random factor too.")]
        public Draw InertiaDraw { get; init; } = Draw.None;

        [Option("The attractions.")]
        public required Pull[] Pulls { get; init; }

        [Option("The greatest speed in each coordinate, as a share of its range; by default none.", Min = 0)]
        public Control? Limit { get; init; }

        [Option("Where the move starts, if not at x.")]
        public Guide? Origin { get; init; }
    }

    internal sealed record Pull
    {
        [Option("The point that attracts.")]
        public required Guide Toward { get; init; }

        [Option("Its weight c.", Default = "1")]
        public required Control Weight { get; init; }

        [Option("How often its uniform factor r is drawn.")]
        public Draw Draw { get; init; }
    }

    public override void Apply(Batch batch)
    {
        Coast(batch);
        foreach (var pull in options.Pulls)
        {
            Attract(batch, pull);
        }

        Move(batch);
    }

    // The loops are written out per kind of draw, since a branch inside one keeps its range checks from being hoisted.
    private static void Attract(Batch batch, Pull pull)
    {
        var (draw, random) = (pull.Draw, batch.Random);
        var (positions, velocities) = (batch.Candidates.Rows, batch.Population.Velocity);
        var weights = pull.Weight.For(batch);
        var targets = pull.Toward.For(batch);
        foreach (var member in batch.Members)
        {
            Row target = targets[member],
                x = positions[member],
                v = velocities[member];
            Lanes c = weights[member];
            if (draw == Draw.PerCoordinate)
            {
                var r = random.Uniforms(v.Length);
                for (var b = 0; b < v.Blocks; b++)
                {
                    v[b] = MultiplyAdd(c * r[b], target[b] - x[b], v[b]);
                }
            }
            else
            {
                c *= draw == Draw.PerMember ? random.Uniform() : 1;
                for (var b = 0; b < v.Blocks; b++)
                {
                    v[b] = MultiplyAdd(c, target[b] - x[b], v[b]);
                }
            }
        }
    }

    private void Coast(Batch batch)
    {
        var (draw, random, velocities) = (options.InertiaDraw, batch.Random, batch.Population.Velocity);
        var inertia = options.Inertia.For(batch);
        foreach (var member in batch.Members)
        {
            var v = velocities[member];
            Lanes w = inertia[member] * (draw == Draw.PerMember ? random.Uniform() : 1);
            if (draw == Draw.PerCoordinate)
            {
                var r = random.Uniforms(v.Length);
                for (var b = 0; b < v.Blocks; b++)
                {
                    v[b] *= w * r[b];
                }
            }
            else
            {
                for (var b = 0; b < v.Blocks; b++)
                {
                    v[b] *= w;
                }
            }
        }
    }

    private void Move(Batch batch)
    {
        var (positions, velocities) = (batch.Candidates.Rows, batch.Population.Velocity);
        var limits = options.Limit is null ? [] : options.Limit.For(batch);
        var range = batch.Run.Space.Range;
        var origins = options.Origin?.For(batch);
        foreach (var member in batch.Members)
        {
            Row x = positions[member],
                v = velocities[member],
                start = origins is null ? x : origins.Value[member];
            Lanes share = limits.IsEmpty ? double.PositiveInfinity : limits[member];
            for (var b = 0; b < x.Blocks; b++)
            {
                // Without a limit, a fixed variable has ∞·0 here. Min and Max then give their second argument.
                var most = share * range[b];
                var step = Min(most, Max(-most, v[b]));
                (v[b], x[b]) = (step, start[b] + step);
            }
        }
    }
}
