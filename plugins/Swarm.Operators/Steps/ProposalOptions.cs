namespace Swarm.Operators.Steps;

/// <summary>The options of a step that judges its candidates by several objectives.</summary>
internal record ProposalOptions
{
    [Option("The variations that make a candidate, in order. They are told no outcomes, so none adapts.")]
    public required Variation[] With { get; init; }

    [Option("What happens outside the box. A candidate that is left there is dropped.", Default = "clamp")]
    public required BoundRule Bounds { get; init; }

    /// <summary>Makes the candidates of a batch, and returns them.</summary>
    public Points Propose(Batch batch)
    {
        foreach (var variation in With)
        {
            variation.Apply(batch);
        }

        batch.Repair(Bounds);
        return batch.Candidates;
    }
}
