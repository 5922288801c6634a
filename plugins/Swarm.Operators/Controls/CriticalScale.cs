namespace Swarm.Operators.Controls;

[Component(
    "critical-scale",
    "√((1 − CR/2)/N): the scale F below which differential evolution loses variance even without selection.",
    Source = "Gurrola-Ramos, Hernández-Aguirre, Dalmau-Cedeño, IEEE CEC 2020"
)]
internal sealed class CriticalScale(CriticalScale.Options options) : MemberControl
{
    internal sealed record Options
    {
        [Option("The crossover rate CR.", Min = 0, Max = 1, Default = "0.9")]
        public required Control Rate { get; init; }
    }

    protected override void Fill(Batch batch, Span<double> values)
    {
        var rates = options.Rate.For(batch);
        foreach (var member in batch.Members)
        {
            values[member] = Math.Sqrt((1 - (Math.Min(rates[member], 1) / 2)) / batch.Group.Count);
        }
    }
}
