namespace Swarm.Operators.Progress;

/// <summary>The option of whatever divides a run into stages.</summary>
internal record StageOptions
{
    [Option("The share τ of the budget at which each stage but the last ends.", Min = 0, Max = 1)]
    public required double[] Until { get; init; }

    public int CountStages() =>
        Until.Order().SequenceEqual(Until)
            ? Until.Length + 1
            : throw new InputException("The ends of the stages must rise.") { Option = nameof(Until) };

    public int StageOf(RunContext run)
    {
        var stage = 0;
        while (stage < Until.Length && run.Progress >= Until[stage])
        {
            stage++;
        }

        return stage;
    }
}
