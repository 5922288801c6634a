namespace Swarm.Operators.Variations;

[Component(
    "box-jump",
    "Adds a scaled random point of the box: base + scale·(lb + U·R). The jump depends on where the box lies, not "
        + "only on its size.",
    Source = "Mirjalili, Gandomi, Mirjalili, Saremi, Faris, Mirjalili, Adv. Eng. Softw., 2017"
)]
internal sealed class BoxJump(BoxJump.Options options, RunContext run) : Variation
{
    internal sealed record Options
    {
        [Option("Where the jump starts.", Default = "current")]
        public required Guide Base { get; init; }

        [Option("The scale.")]
        public required Control Scale { get; init; }

        [Option("The probability that a coordinate jumps.", Min = 0, Max = 1)]
        public double Probability { get; init; } = 1;

        [Option("Whether half of the jumps, at random, are subtracted.")]
        public bool EitherSign { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var starts = options.Base.For(batch);
        var scales = options.Scale.For(batch);
        Row lower = run.Space.Lower,
            range = run.Space.Range;
        Lanes jumps = options.Probability,
            subtracts = options.EitherSign ? options.Probability / 2 : 0;
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                start = starts[member];
            Row u = run.Random.Uniforms(x.Length),
                lot = run.Random.Uniforms(x.Length);
            for (var b = 0; b < x.Blocks; b++)
            {
                var jump = scales[member] * (lower[b] + (u[b] * range[b]));
                x[b] = start[b] + (Lanes.Select(lot[b] < subtracts, -jump, jump) & (lot[b] < jumps));
            }
        }
    }
}
