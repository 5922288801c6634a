using Swarm.Operators.Sampling;

namespace Swarm.Operators.Variations;

/// <summary>The distribution of a walk's steps.</summary>
internal enum Walk
{
    Brownian,
    Levy,
}

[Component(
    "random-walk",
    "base + weight·U·S·(toward − S·base), with a normal or Lévy step S for each coordinate. The step grows with "
        + "the distance from the origin.",
    Source = "Faramarzi, Heidarinejad, Mirjalili, Gandomi, Expert Syst. Appl. 152, 2020"
)]
internal sealed class RandomWalk(RandomWalk.Options options, RunContext run) : Variation
{
    internal sealed record Options : LevyOptions
    {
        [Option("Where the walk starts.", Default = "current")]
        public required Guide Base { get; init; }

        [Option("The other point.", Default = "global-best")]
        public required Guide Toward { get; init; }

        [Option("The weight of the step.", Default = "0.5")]
        public required Control Weight { get; init; }

        [Option("The distribution of S.")]
        public Walk Steps { get; init; }

        [Option("A factor of S.")]
        public double Scale { get; init; } = 1;

        [Option("How often U is drawn.")]
        public Draw Draw { get; init; }
    }

    private readonly LevySteps _levy = new(run, options.Index);

    public override void Apply(Batch batch)
    {
        var starts = options.Base.For(batch);
        var targets = options.Toward.For(batch);
        var weights = options.Weight.For(batch);
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                start = starts[member],
                toward = targets[member];
            var steps = options.Steps == Walk.Levy ? _levy.NextRow() : run.Random.Normals(x.Length);
            var u = Factor.Uniform(run.Random, options.Draw, x.Length);
            for (var b = 0; b < x.Blocks; b++)
            {
                var s = options.Scale * steps[b];
                x[b] = start[b] + (weights[member] * u[b] * s * (toward[b] - (s * start[b])));
            }
        }
    }
}
