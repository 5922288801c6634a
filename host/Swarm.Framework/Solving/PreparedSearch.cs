using Swarm.Solving.Searching;

namespace Swarm.Framework;

/// <summary>
/// A search whose every choice and check is made, but which has evaluated nothing. It holds its journal until disposed.
/// </summary>
public sealed class PreparedSearch : IDisposable
{
    private readonly Solver _solver;
    private readonly SolveRequest _request;
    private readonly IProgress<SolveProgress>? _progress;

    internal PreparedSearch(Solver solver, SolveRequest request, IProgress<SolveProgress>? progress) =>
        (_solver, _request, _progress) = (solver, request, progress);

    /// <summary>The problem's name.</summary>
    public string Problem => _request.Problem.Name;

    /// <summary>Whether an evaluation takes a millisecond or more.</summary>
    public bool IsExpensive => _request.Problem.Cost >= Sdk.Problem.ExpensiveCost;

    /// <summary>The algorithm that will search.</summary>
    public string Algorithm => _solver.Algorithm;

    /// <summary>The most evaluations, those of the journal included.</summary>
    public long Budget => _solver.Budget;

    /// <summary>How many evaluations the journal holds.</summary>
    public long Replayed => _solver.Replayed;

    /// <summary>What is doubtful in the problem or the recipe, or has changed since the journal was begun.</summary>
    public IReadOnlyList<string> Warnings => _solver.Warnings;

    /// <summary>Searches, once. Cancellation ends it with the best point so far.</summary>
    public Solution Run(CancellationToken cancellation = default) => Solution.Of(_solver.Run(cancellation), _progress);

    /// <summary>Lets go of the journal.</summary>
    public void Dispose() => _solver.Dispose();
}
