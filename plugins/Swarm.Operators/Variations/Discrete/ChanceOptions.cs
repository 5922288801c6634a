namespace Swarm.Operators.Variations.Discrete;

/// <summary>The option of a variation that may leave a candidate as it is.</summary>
internal sealed record ChanceOptions
{
    [Option("The chance that it changes a candidate.", Min = 0, Max = 1, Default = "1")]
    public required Control Probability { get; init; }
}
