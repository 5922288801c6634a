using Swarm.Hosting.Composition;

namespace Swarm.Hosting.Runs;

/// <summary>All that decides one search.</summary>
internal sealed record RunRequest(AlgorithmPlan Algorithm, ProblemPlan Problem, long Budget, ulong Seed)
{
    public const long MaxBudget = 1_000_000_000_000_000;

    /// <summary>
    /// The search stops at the first feasible point whose value, in the problem's sense, is at least this good.
    /// </summary>
    public double? Target { get; init; }

    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// Told the evaluations so far, with the best value and its violation, after each batch and on the search's thread.
    /// </summary>
    public Action<TracePoint>? OnBatch { get; init; }

    /// <summary>Shown the points that the algorithm asks for, before they are clamped, rounded and evaluated.</summary>
    public Action<Points, ReadOnlySpan<int>>? OnProposal { get; init; }

    /// <summary>Whether the user named no budget, so that the search may stop once it is done.</summary>
    public bool BudgetIsDefault { get; init; }

    /// <summary>What takes notes on the run. It changes no result.</summary>
    public IReadOnlyList<Blueprint> Observers { get; init; } = [];

    /// <summary>Called at the end of each generation, also of an inner run, on the search's thread.</summary>
    public Action<RunContext, TracePoint>? OnGeneration { get; init; }
}
