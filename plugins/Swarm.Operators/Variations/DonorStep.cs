namespace Swarm.Operators.Variations;

[Component(
    "donor-step",
    "x ← x + scale·(2U − 1)·(x − donor), with U for each coordinate.",
    Source = "Agushaka, Ezugwu, Abualigah, Comput. Methods Appl. Mech. Eng. 391, 2022"
)]
internal sealed class DonorStep(DonorStep.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The point whose distance sets the size of the step.", Default = "random-member")]
        public required Guide Donor { get; init; }

        [Option("The longest step, as a share of that distance.", Min = 0, Default = "1")]
        public required Control Scale { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var donors = options.Donor.For(batch);
        var scales = options.Scale.For(batch);
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                donor = donors[member],
                u = batch.Random.Uniforms(x.Length);
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] += scales[member] * ((2 * u[b]) - 1) * (x[b] - donor[b]);
            }
        }
    }
}
