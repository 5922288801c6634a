using Swarm.Operators.Progress;

namespace Swarm.Operators.Controls;

[Component("stages", "One value after another as the budget is spent.")]
internal sealed class Stages(Stages.Options options) : Control, IMadeOfControls
{
    internal sealed record Options : StageOptions
    {
        [Option("The value of each stage.", IsValue = true)]
        public required Control[] Values { get; init; }
    }

    private readonly Control[] _values =
        options.Values.Length == options.CountStages()
            ? options.Values
            : throw new InputException(
                $"'until' makes {options.CountStages()} stages, but 'values' lists {options.Values.Length}. The "
                    + "last stage needs no end."
            )
            {
                Option = nameof(options.Values),
            };

    public IEnumerable<Control?> Parts => _values;

    public override double Next(RunContext run) => _values[options.StageOf(run)].Next(run);

    protected override void Fill(Batch batch, Span<double> values)
    {
        var current = _values[options.StageOf(batch.Run)].For(batch);
        foreach (var member in batch.Members)
        {
            values[member] = current[member];
        }
    }
}
