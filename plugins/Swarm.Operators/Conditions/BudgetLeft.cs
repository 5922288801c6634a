namespace Swarm.Operators.Conditions;

[Component("budget-left", "Holds when the run has at most some evaluations left.")]
internal sealed class BudgetLeft(BudgetLeft.Options options) : Condition
{
    internal sealed record Options
    {
        [Option("That number of evaluations, such as 0.25*budget.", Min = 0)]
        public required long AtMost { get; init; }

        [Option("Whether it holds only the first time.")]
        public bool Once { get; init; }
    }

    private bool _hasHeld;

    public override bool HoldsAnyTime => true;

    public override bool Holds(Group group)
    {
        var holds = group.Run.Remaining <= options.AtMost && !(options.Once && _hasHeld);
        _hasHeld |= holds;
        return holds;
    }
}
