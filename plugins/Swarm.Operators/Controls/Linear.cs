namespace Swarm.Operators.Controls;

[Component("linear", "Goes from one value to another as the budget is spent: from + (to − from)·τ.")]
internal sealed class Linear(Linear.Options options) : Schedule
{
    internal sealed record Options
    {
        [Option("The value at the start.", IsValue = true)]
        public required double From { get; init; }

        [Option("The value at the end.", IsValue = true)]
        public required double To { get; init; }
    }

    public override double Next(RunContext run) => options.From + ((options.To - options.From) * run.Progress);
}
