namespace Swarm.Operators.Variations;

[Component(
    "follow-chain",
    "In the order of the batch, moves each follower halfway to the candidate before it, which has already moved.",
    Source = "Mirjalili, Gandomi, Mirjalili, Saremi, Faris, Mirjalili, Adv. Eng. Softw., 2017"
)]
internal sealed class FollowChain(FollowChain.Options options) : Variation
{
    internal sealed record Options
    {
        [Option(
            "The share of the batch, rounded down, that heads the chain and is left as it is. The first member "
                + "always is.",
            Min = 0,
            Max = 1,
            Default = "0"
        )]
        public required Schedule Leaders { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var chain = batch.Members;
        for (
            var place = Math.Max(1, (int)(chain.Length * options.Leaders.Next(batch.Run)));
            place < chain.Length;
            place++
        )
        {
            Row x = batch.Candidates[chain[place]],
                ahead = batch.Candidates[chain[place - 1]];
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] = 0.5 * (x[b] + ahead[b]);
            }
        }
    }
}
