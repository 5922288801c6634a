namespace Swarm.Operators.Conditions;

[Component("after", "Holds once the run has made some evaluations or finished some generations, whichever is first.")]
internal sealed class After(After.Options options) : Condition
{
    internal sealed record Options
    {
        [Option("That number of evaluations.", Min = 0)]
        public long? Evaluations { get; init; }

        [Option("That number of generations.", Min = 0)]
        public long? Generations { get; init; }
    }

    private readonly Options _options = options is { Evaluations: null, Generations: null }
        ? throw new InputException("Give 'evaluations' or 'generations'.")
        : options;

    public override bool HoldsAnyTime => _options.Generations is null;

    public override bool Holds(Group group) =>
        group.Run.Evaluations >= _options.Evaluations || group.Run.Generation > _options.Generations;
}
