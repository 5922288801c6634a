using Swarm.Operators.Controls;

namespace Swarm.Operators.Variations;

[Component(
    "perturb-inherited",
    "After a crossover, adds a Cauchy step to each coordinate that is still the parent's, in some of the candidates.",
    Source = "Tao, Yang, Zhao, Wang, Liu, Gao, IEEE CEC 2025"
)]
internal sealed class PerturbInherited(PerturbInherited.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The probability that a candidate is perturbed.", Min = 0, Max = 1, Default = "0.4")]
        public required Control Probability { get; init; }

        [Option("The scale of the step, as a share of each variable's range.", Min = 0, Default = "0.0005")]
        public required Control Scale { get; init; }

        [Option("A success-history that remembers the share of changed coordinates, and is not to count these.")]
        public Control? HiddenFrom { get; init; }
    }

    private readonly SuccessHistory? _history = options.HiddenFrom is null
        ? null
        : SuccessHistory.In(options.HiddenFrom, nameof(options.HiddenFrom));

    public override void Apply(Batch batch)
    {
        var chances = options.Probability.For(batch);
        var scales = options.Scale.For(batch);
        foreach (var member in batch.Members)
        {
            var moved = batch.Random.Uniform() < chances[member] ? Perturb(batch, member, scales[member]) : 0;
            _history?.Discount(batch, member, moved);
        }
    }

    /// <summary>Returns how many coordinates it moved.</summary>
    private static int Perturb(Batch batch, int member, double scale)
    {
        Span<double> x = batch.Candidates[member].Values,
            parent = batch.Parents[member].Values,
            range = batch.Run.Space.Range.Values;
        var moved = 0;
        for (var j = 0; j < x.Length; j++)
        {
            if (x[j] == parent[j])
            {
                x[j] += scale * range[j] * batch.Random.Cauchy();
                moved += x[j] != parent[j] ? 1 : 0;
            }
        }

        return moved;
    }
}
