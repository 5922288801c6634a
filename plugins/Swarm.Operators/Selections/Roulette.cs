using Swarm.Operators.Progress;

namespace Swarm.Operators.Selections;

/// <summary>How a value f, of which less is better, becomes a weight.</summary>
internal enum RouletteWeight
{
    /// <summary>The worst f less this one.</summary>
    Window,

    /// <summary>1/(1 + f), or 1 + |f| below 0.</summary>
    Inverse,
}

[Component(
    "roulette",
    "A member with odds in proportion to a weight that falls with its value f. While some are infeasible, the "
        + "violation stands for f. A failed evaluation has no weight.",
    Source = "Holland, Adaptation in Natural and Artificial Systems, 1975"
)]
internal sealed class Roulette(Roulette.Options options, RunContext run) : Selection
{
    internal sealed record Options
    {
        [Option("The weight: the worst f less the member's; or 1/(1 + f), which is 1 + |f| below 0.")]
        public RouletteWeight Weight { get; init; }
    }

    private readonly Wheel _wheel = new(run.WithOneObjective().Random);

    public override void Choose(Group pool, Points layer, Span<int> chosen)
    {
        var (worstTier, worstScore) = (0.0, double.NegativeInfinity);
        foreach (var member in pool.Members)
        {
            if (layer.Fitness(member) is var fitness && fitness < Fitness.Worst)
            {
                (worstTier, worstScore) = (Math.Max(worstTier, fitness.Tier), Math.Max(worstScore, fitness.Score));
            }
        }

        _wheel.Clear();
        foreach (var member in pool.Members)
        {
            var fitness = layer.Fitness(member);
            var (f, worst) = worstTier > 0 ? (fitness.Tier, worstTier) : (fitness.Score, worstScore);
            _wheel.Add(fitness < Fitness.Worst ? Weight(f, worst) : 0);
        }

        _wheel.Spin(pool.Members, chosen);
    }

    private double Weight(double f, double worst) =>
        options.Weight == RouletteWeight.Window ? worst - f
        : f >= 0 ? 1 / (1 + f)
        : 1 - f;
}
