using Swarm.Hosting.Composition;
using Swarm.Hosting.Runs;

namespace Swarm.Solving.Searching;

/// <summary>
/// One problem to solve, as the command or the library asks for it. What is left out is chosen by
/// <see cref="Defaults"/>.
/// </summary>
internal sealed record SolveRequest(ProblemPlan Problem)
{
    public const ulong DefaultSeed = 1;
    public const int MaxWorkers = 4096;

    public AlgorithmChoice? Algorithm { get; init; }

    /// <summary>The evaluations in all, those of a journal included.</summary>
    public long? Budget { get; init; }

    /// <summary>The run's own seed, so the seed of a row in runs.csv repeats that run.</summary>
    public ulong Seed { get; init; } = DefaultSeed;

    /// <summary>How many points are evaluated at once, each by an instance of the problem of its own.</summary>
    public int Workers { get; init; } = 1;

    /// <summary>The folder of the journal, or null to keep none.</summary>
    public string? Folder { get; init; }

    /// <summary>Whether that folder gets the answer's page.</summary>
    public bool WritesPage { get; init; }

    /// <inheritdoc cref="Framework.SolveOptions.SlicePoints"/>
    public int? SlicePoints { get; init; }

    /// <summary>The time for new evaluations. Replaying a journal does not count.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <inheritdoc cref="RunRequest.Target"/>
    public double? Target { get; init; }

    /// <inheritdoc cref="RunRequest.OnBatch"/>
    public Action<TracePoint>? OnBatch { get; init; }

    /// <summary>Values for the algorithm's parameters.</summary>
    public Setting? Parameters { get; init; }

    /// <inheritdoc cref="RunRequest.OnGeneration"/>
    public Action<RunContext, TracePoint>? OnGeneration { get; init; }

    /// <summary>What is doubtful in the request so far.</summary>
    public IReadOnlyList<InputFault> Warnings { get; init; } = [];
}
