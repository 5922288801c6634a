using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

/// <summary>How many step sizes a member carries.</summary>
internal enum StepSizes
{
    PerCoordinate,
    PerMember,
}

[Component(
    "self-adaptive-mutation",
    "Each member carries step sizes σ, which mutate first: σ ← σ·exp(z₀/√(2D) + z/√(2√D)), or σ·exp(z₀/√D) if it has "
        + "one. Then x ← x + σ·R·z′, with R the range. The new σ stay if the candidate is accepted.",
    Source = "Bäck, Schwefel, Evol. Comput. 1(1), 1993"
)]
internal sealed class SelfAdaptiveMutation(SelfAdaptiveMutation.Options options, RunContext run) : Variation, ILearner
{
    // Far below what could move a coordinate, and far above where arithmetic gets slow.
    private const double Smallest = 1e-100;

    internal sealed record Options
    {
        [Option("σ at first and at most, as a share of the range.", Min = Smallest, Default = "1/sqrt(D)")]
        public required double Step { get; init; }

        [Option("Whether each coordinate has its own σ.")]
        public StepSizes Sizes { get; init; }

        [Option("A factor on the exponent, by which σ changes faster or slower.", Min = 0, Max = 100)]
        public double Learning { get; init; } = 1;

        [Option("Whether each σ is first averaged with that of a random member of the group.")]
        public bool Recombine { get; init; }
    }

    // A new member's row is zero, which stands for the first step size.
    private readonly Matrix _kept = run.Population.AddVectors();
    private readonly Matrix _tried = new(0, run.Space.Dimension);

    public override void Apply(Batch batch)
    {
        batch.ReportTo(this);
        _tried.Resize(batch.Population.Count);
        var (dimension, hasOne) = (run.Space.Dimension, options.Sizes == StepSizes.PerMember);
        var common = options.Learning / Math.Sqrt(hasOne ? dimension : 2 * dimension);
        var own = hasOne ? 0 : options.Learning / Math.Sqrt(2 * Math.Sqrt(dimension));
        var range = run.Space.Range;
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                sigma = Inherit(batch, member);
            Lanes shared = common * batch.Random.Normal();
            Row z = batch.Random.Normals(dimension),
                step = batch.Random.Normals(dimension);
            for (var b = 0; b < x.Blocks; b++)
            {
                sigma[b] = Clamp(sigma[b] * LaneMath.Exp(shared + (own * z[b])), Smallest, options.Step);
                x[b] += sigma[b] * range[b] * step[b];
            }
        }
    }

    public void Learn(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            if (batch.Outcome(member).HasFlag(Outcomes.Accepted))
            {
                _kept[member].CopyFrom(_tried[member]);
            }
        }
    }

    private Row Inherit(Batch batch, int member)
    {
        Row own = _kept[member],
            sigma = _tried[member];
        var group = batch.Group.Members;
        if (!options.Recombine)
        {
            sigma.CopyFrom(own);
        }
        else if (options.Sizes == StepSizes.PerMember)
        {
            sigma.CopyFrom(_kept[group[batch.Random.Index(group.Length)]]);
        }
        else
        {
            Span<double> others = sigma.Values,
                u = batch.Random.Uniforms(others.Length).Values;
            for (var j = 0; j < others.Length; j++)
            {
                others[j] = _kept[group[double.ConvertToIntegerNative<int>(u[j] * group.Length)]].Values[j];
            }
        }

        Lanes first = options.Step;
        for (var b = 0; b < sigma.Blocks; b++)
        {
            sigma[b] = 0.5 * (Select(own[b] > 0, own[b], first) + Select(sigma[b] > 0, sigma[b], first));
        }

        return sigma;
    }
}
