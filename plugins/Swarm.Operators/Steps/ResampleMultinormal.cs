using Swarm.Operators.Algebra;

namespace Swarm.Operators.Steps;

[Component(
    "resample-multinormal",
    "Draws as many points as the group has from a widened normal distribution fitted to it, and keeps the best of "
        + "old and new.",
    Source = "Chu, Gao, Sorooshian, Inf. Sci. 181, 2011"
)]
internal sealed class ResampleMultinormal(ResampleMultinormal.Options options, RunContext run) : Step
{
    internal sealed record Options : ComplexOptions
    {
        [Option("The factor on the group's own deviations.", Min = 0)]
        public double Spread { get; init; } = 2;
    }

    private readonly Covariance _covariance = new(run.Space.Dimension);
    private readonly Points _samples = new(run, 0);
    private readonly Group _old = new(run);
    private readonly Group _new = new(run);

    public override void Apply(Group group)
    {
        Sample(group);
        run.Evaluate(_samples);
        run.Refit(_samples, _new.Members);

        // The best newcomers replace the worst members for as long as they beat them.
        Span<int> newcomers = _new.Rank(_new, _samples),
            members = _old.Rank(group, options.Of);
        for (
            var k = 0;
            k < members.Length && _samples.Fitness(newcomers[k]) < options.Of.Fitness(members[^(k + 1)]);
            k++
        )
        {
            run.Population.Replace(options.Of, members[^(k + 1)], _samples, newcomers[k]);
        }
    }

    private void Sample(Group group)
    {
        _covariance.Estimate(options.Of, group.Members);
        _covariance.Factorise();
        _samples.Resize(group.Count);
        _new.Set([]);
        for (var i = 0; i < group.Count; i++)
        {
            var x = _samples[i];
            var z = run.Random.Normals(x.Length).Values;
            x.CopyFrom(_covariance.Mean);
            for (var j = 0; j < z.Length; j++)
            {
                x.AddScaled(options.Spread * z[j], _covariance[j]);
            }

            x.RedrawOutside(run);
            _new.Add(i);
        }
    }
}
