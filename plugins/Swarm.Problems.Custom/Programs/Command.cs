namespace Swarm.Problems.Custom.Programs;

/// <summary>An external program as a problem file describes it. All workers and runs of the problem share it.</summary>
internal sealed record Command(
    string Program,
    ArgumentTemplates Arguments,
    string Folder,
    TimeSpan Timeout,
    int Inequalities,
    int Equalities
)
{
    /// <summary>The hashes of the files that make up the model.</summary>
    public required string Fingerprint { get; init; }

    public TrackRecord Record { get; } = new();

    /// <summary>Whether it is started once for each point, and not kept alive.</summary>
    public bool PerPoint => Arguments.HoldVariable;

    /// <summary>The numbers in a reply: the value, the inequalities and the equalities.</summary>
    public int Results => 1 + Inequalities + Equalities;
}
