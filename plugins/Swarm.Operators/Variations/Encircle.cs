using Swarm.Operators.Sampling;

namespace Swarm.Operators.Variations;

[Component(
    "encircle",
    "The mean of ℓ − A·|C·ℓ − x| over some centres ℓ, with A = reach·(2U − 1) and C = 2U. The step grows with ℓ's "
        + "distance from the origin.",
    Source = "Mirjalili, Mirjalili, Lewis, Adv. Eng. Softw. 69, 2014; Mirjalili, Lewis, Adv. Eng. Softw. 95, 2016"
)]
internal sealed class Encircle : Variation
{
    private readonly Options _options;
    private readonly Matrix _sum;
    private readonly Picks[] _centres;

    public Encircle(Options options, RunContext run)
    {
        (_options, _sum, _centres) = (options, new Matrix(1, run.Space.Dimension), new Picks[options.Around.Length]);
        if (options.Around.Length == 0)
        {
            throw new InputException("Give at least one centre.") { Option = nameof(options.Around) };
        }

        if (options.Far is not null && options.Draw != Draw.PerMember)
        {
            throw new InputException("'far' needs one A for the whole move. Set 'draw' to per-member.")
            {
                Option = nameof(options.Far),
            };
        }
    }

    internal sealed record Options
    {
        [Option("The centres.", Default = "[global-best]")]
        public required Guide[] Around { get; init; }

        [Option("The greatest |A|.", Min = 0, Default = "{ use: linear, from: 2, to: 0 }")]
        public required Control Reach { get; init; }

        [Option("How often A and C are drawn for each centre.")]
        public Draw Draw { get; init; }

        [Option("What takes a centre's place when |A| ≥ 1.")]
        public Guide? Far { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var far = _options.Far?.For(batch);
        for (var k = 0; k < _centres.Length; k++)
        {
            _centres[k] = _options.Around[k].For(batch);
        }

        var reaches = _options.Reach.For(batch);
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                sum = _sum[0];
            sum.Values.Clear();
            foreach (var centre in _centres)
            {
                Add(sum, x, centre, far, reaches[member], batch, member);
            }

            Lanes share = 1.0 / _options.Around.Length;
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] = share * sum[b];
            }
        }
    }

    private void Add(Row sum, Row x, Picks centre, Picks? far, double reach, Batch batch, int member)
    {
        Factor a = Factor.Uniform(batch.Random, _options.Draw, x.Length),
            c = Factor.Uniform(batch.Random, _options.Draw, x.Length);
        var isFar = far is not null && Math.Abs(reach * ((2 * a[0][0]) - 1)) >= 1;
        var l = (isFar ? far!.Value : centre)[member];
        for (var b = 0; b < x.Blocks; b++)
        {
            sum[b] += l[b] - (reach * ((2 * a[b]) - 1) * Lanes.Abs((2 * c[b] * l[b]) - x[b]));
        }
    }
}
