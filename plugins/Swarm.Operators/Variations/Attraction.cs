using Swarm.Operators.Algebra;

namespace Swarm.Operators.Variations;

[Component(
    "attraction",
    "Moves toward each better member y of the group in turn, the best first: x ← x + β·(y − x) + noise·(U − ½)·R, "
        + "with R the range. β falls from near to far as exp(−fading·‖y − x‖²).",
    Source = "Yang, Nature-Inspired Metaheuristic Algorithms, 2nd ed., 2010"
)]
internal sealed class Attraction(Attraction.Options options, RunContext run) : Variation
{
    internal sealed record Options
    {
        [Option("β at no distance.", Min = 0)]
        public double Near { get; init; } = 1;

        [Option("β at a great distance.", Min = 0)]
        public double Far { get; init; }

        [Option("How fast β fades, γ. Distances are in the variables' own units.", Min = 0)]
        public double Fading { get; init; } = 1;

        [Option("The width of the random step with each move, as a share of the range.", Min = 0, Default = "0")]
        public required Control Noise { get; init; }
    }

    private readonly Group _ranked = new(run);

    public override void Apply(Batch batch)
    {
        var (parents, noises) = (batch.Parents, options.Noise);
        var ranked = _ranked.Rank(batch.Group, parents);
        foreach (var member in batch.Members)
        {
            foreach (var other in ranked)
            {
                if (parents.Fitness(other) >= parents.Fitness(member))
                {
                    break;
                }

                Move(batch.Candidates[member], parents[other], noises.For(batch)[member]);
            }
        }
    }

    private void Move(Row x, Row y, Lanes noise)
    {
        // Beyond e^−700 results underflow, which is slow.
        var distance = Rows.Distance(x, y);
        var faded = LaneMath.Exp(Lanes.Max(-options.Fading * distance * distance, -700));
        var pull = options.Far + ((options.Near - options.Far) * faded);
        Row u = run.Random.Uniforms(x.Length),
            range = run.Space.Range;
        for (var b = 0; b < x.Blocks; b++)
        {
            x[b] += (pull * (y[b] - x[b])) + (noise * (u[b] - 0.5) * range[b]);
        }
    }
}
