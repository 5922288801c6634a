namespace Swarm.Operators.Controls;

[Component(
    "history-draw",
    "Draws each member's value in [0, 1] around a centre of a success-history, in a way of its own. The history "
        + "learns from it.",
    Source = "Tao, Yang, Zhao, Wang, Liu, Gao, IEEE CEC 2025"
)]
internal sealed class HistoryDraw(HistoryDraw.Options options) : MemberControl
{
    private const int MostTries = 100;

    internal sealed record Options
    {
        [Option("The success-history.", Default = "{ use: success-history, distribution: cauchy }")]
        public required Control Of { get; init; }

        [Option("A number in [0, 1] that picks each member's centre.", Min = 0, Max = 1, Default = "uniform")]
        public required Control Pick { get; init; }

        [Option("The scale of the distribution.", Min = 1e-6)]
        public double Spread { get; init; } = 0.1;

        [Option("One more centre, which is as likely as the history's and never moves.", Min = 0, Max = 1)]
        public double? ExtraSlot { get; init; }

        [Option("A value that is not above this is drawn again, up to 100 times.")]
        public Control? Above { get; init; }
    }

    private readonly SuccessHistory _history = SuccessHistory.In(options.Of, nameof(options.Of));

    protected override void Fill(Batch batch, Span<double> values)
    {
        var centres = _history.Centres;
        var slots = centres.Length + (options.ExtraSlot is null ? 0 : 1);
        var picks = options.Pick.For(batch);
        var floors = options.Above is null ? default : options.Above.For(batch);
        foreach (var member in batch.Members)
        {
            var slot = Math.Clamp((int)(picks[member] * slots), 0, slots - 1);
            var centre = slot < centres.Length ? centres[slot] : options.ExtraSlot!.Value;
            var value = _history.Sample(batch.Random, centre, options.Spread);
            for (var tries = 1; !floors.IsEmpty && value <= floors[member] && tries < MostTries; tries++)
            {
                value = _history.Sample(batch.Random, centre, options.Spread);
            }

            values[member] = Math.Clamp(value, 0, 1);
        }

        _history.Remember(batch, values);
    }
}
