using Swarm.Operators.Guides;

namespace Swarm.Operators.Variations;

[Component(
    "ordered-mutation",
    "The mutant x + F·(best − x) + F·(middle − worst), of three donors that are sorted by their fitness.",
    Source = "Tao, Yang, Zhao, Wang, Liu, Gao, IEEE CEC 2025"
)]
internal sealed class OrderedMutation(OrderedMutation.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The three donors, each an elite or a ranked-member.", Default = "[elite, ranked-member, elite]")]
        public required EvaluatedGuide[] Donors { get; init; }

        [Option("The scale F.", Default = "0.5")]
        public required Control Scale { get; init; }
    }

    private readonly EvaluatedGuide[] _donors =
        options.Donors.Length == 3
            ? options.Donors
            : throw new InputException("Give three donors.") { Option = nameof(options.Donors) };

    public override void Apply(Batch batch)
    {
        foreach (var donor in options.Donors)
        {
            donor.For(batch);
        }

        var scales = options.Scale.For(batch);
        foreach (var member in batch.Members)
        {
            var (a, b, c) = (
                _donors[0].Choose(batch, member),
                _donors[1].Choose(batch, member),
                _donors[2].Choose(batch, member)
            );
            Order(ref a, ref b);
            Order(ref b, ref c);
            Order(ref a, ref b);

            Row x = batch.Candidates[member],
                best = a.Points[a.Index],
                middle = b.Points[b.Index],
                worst = c.Points[c.Index];
            Lanes scale = scales[member];
            for (var k = 0; k < x.Blocks; k++)
            {
                x[k] = Lanes.MultiplyAdd(scale, best[k] - x[k] + (middle[k] - worst[k]), x[k]);
            }
        }
    }

    private static void Order(ref (Points Points, int Index) better, ref (Points Points, int Index) worse)
    {
        if (worse.Points.Fitness(worse.Index) < better.Points.Fitness(better.Index))
        {
            (better, worse) = (worse, better);
        }
    }
}
