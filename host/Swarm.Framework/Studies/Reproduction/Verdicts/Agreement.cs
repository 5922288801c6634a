namespace Swarm.Studies.Reproduction.Verdicts;

/// <summary>How our result stands to the published one.</summary>
internal enum Agreement
{
    /// <summary>The two are shown to be close, which is more than finding no difference.</summary>
    Agrees,
    Better,
    Worse,

    /// <summary>The runs show neither a difference nor that the two are close.</summary>
    Undecided,
    CannotCompare,
}

/// <summary>What stands in the way of a comparison.</summary>
internal enum Obstacle
{
    None,
    Impossible,
    PublishedOnly,
    NotRun,
    PartlyRun,
    Suspect,
    NothingPublished,
    OtherBudget,
    CutShort,
    OtherAlgorithm,
    OtherProblem,
    NoBestKnown,
    TooFewRuns,
}
