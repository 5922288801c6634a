namespace Swarm.Operators.Conditions;

[Component("within-share", "Holds while the steps that it guards have made less than a share of the evaluations.")]
internal sealed class WithinShare(WithinShare.Options options, RunContext run) : Condition
{
    internal sealed record Options
    {
        [Option("That share, counted from the first time that it is asked.", Min = 0, Max = 1)]
        public required double Share { get; init; }
    }

    private long? _first;
    private long _latest;
    private long _spent;

    public override bool Holds(Group group)
    {
        _latest = run.Evaluations;
        _first ??= _latest;
        return _spent < options.Share * (_latest - _first);
    }

    public override void Learn(bool improved) => _spent += run.Evaluations - _latest;
}
