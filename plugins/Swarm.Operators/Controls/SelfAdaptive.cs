namespace Swarm.Operators.Controls;

[Component(
    "self-adaptive",
    "Each member carries a value, and now and then tries a new one, which it keeps if the candidate is accepted.",
    Source = "Brest, Greiner, Bošković, Mernik, Žumer, IEEE Trans. Evol. Comput. 10(6), 2006"
)]
internal sealed class SelfAdaptive(SelfAdaptive.Options options, RunContext run) : MemberControl, ILearner
{
    internal sealed record Options
    {
        [Option("Where new values come from.", Default = "uniform")]
        public required Control Draw { get; init; }

        [Option("How likely a member is to try a new one.", Min = 0, Max = 1)]
        public double Probability { get; init; } = 0.1;

        [Option("The value at first; by default a new one.")]
        public double? Initial { get; init; }
    }

    private readonly Column<(double? Kept, double Tried)> _values = run.Population.AddColumn<(double?, double)>();

    public void Learn(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            ref var value = ref _values[member];
            value.Kept = batch.Outcome(member).HasFlag(Outcomes.Accepted) ? value.Tried : value.Kept;
        }
    }

    protected override void Fill(Batch batch, Span<double> values)
    {
        batch.ReportTo(this);
        var fresh = options.Draw.For(batch);
        foreach (var member in batch.Members)
        {
            ref var value = ref _values[member];
            var kept = value.Kept ??= options.Initial ?? fresh[member];
            values[member] = value.Tried = batch.Random.Uniform() < options.Probability ? fresh[member] : kept;
        }
    }
}
