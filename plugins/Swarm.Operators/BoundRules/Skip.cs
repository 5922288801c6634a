namespace Swarm.Operators.BoundRules;

[Component(
    "skip",
    "Lets a member fly on outside the box, unevaluated and at no cost.",
    Source = "Liang, Qin, Suganthan, Baskar, IEEE Trans. Evol. Comput. 10(3), 2006"
)]
internal sealed class Skip(Skip.Options options, RunContext run) : BoundRule
{
    internal sealed record Options
    {
        [Option(
            "After this many generations outside, a member is clamped, so that a swarm that never returns still "
                + "spends its budget.",
            Min = 1,
            Max = 10_000
        )]
        public int Patience { get; init; } = 200;
    }

    private readonly Column<(long First, long Last)> _absence = run.Population.AddColumn<(long, long)>();

    public override bool Repair(Batch batch, int member)
    {
        ref var absence = ref _absence[member];
        absence = (
            absence.Last > 0 && absence.Last >= run.Generation - 1 ? absence.First : run.Generation,
            run.Generation
        );
        return absence.Last - absence.First >= options.Patience;
    }
}
