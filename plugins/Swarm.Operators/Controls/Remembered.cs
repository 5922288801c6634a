namespace Swarm.Operators.Controls;

[Component("remembered", "The values of any control, from which a success-history learns as if it had drawn them.")]
internal sealed class Remembered(Remembered.Options options) : MemberControl
{
    internal sealed record Options
    {
        [Option("The control.", Min = 0, Max = 1)]
        public required Control Value { get; init; }

        [Option("The success-history.", Default = "{ use: success-history, distribution: cauchy }")]
        public required Control By { get; init; }
    }

    private readonly SuccessHistory _history = SuccessHistory.In(options.By, nameof(options.By));

    protected override void Fill(Batch batch, Span<double> values)
    {
        var given = options.Value.For(batch);
        foreach (var member in batch.Members)
        {
            values[member] = given[member];
        }

        _history.Remember(batch, values);
    }
}
