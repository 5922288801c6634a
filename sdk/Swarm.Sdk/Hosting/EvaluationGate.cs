using System.Runtime.CompilerServices;

namespace Swarm.Sdk.Hosting;

/// <summary>
/// The run's side of the gate through which every evaluation passes. A host implements it; a plugin has no use for it.
/// </summary>
public abstract class EvaluationGate
{
    private const int MostIdleGenerations = 100_000;

    private long _spentAtLastGeneration;
    private int _idleGenerations;

    /// <summary>Makes the run of a problem.</summary>
    protected EvaluationGate(Problem problem, long budget, ulong seed)
    {
        Budget = budget;
        Run = new RunContext(new SearchSpace(problem), new RandomSource(seed), this, outer: null);
    }

    private protected EvaluationGate(RunContext outer, SearchSpace space, long budget)
    {
        Budget = budget;
        Run = new RunContext(space, outer.Random, this, outer);
    }

    /// <summary>The run whose points pass through it.</summary>
    public RunContext Run { get; }

    /// <summary>The most evaluations.</summary>
    public long Budget { get; }

    /// <summary>The evaluations so far.</summary>
    public long Spent { get; protected set; }

    /// <summary>The evaluations that the search must leave for the host.</summary>
    public long Reserved { get; protected set; }

    /// <summary>Whether the user left the budget to the host.</summary>
    public virtual bool BudgetIsDefault => false;

    /// <summary>Whether a point's value is known to vary.</summary>
    public virtual bool IsNoisy => false;

    /// <summary>The reason that was given to <see cref="RunContext.Finish"/>, if that ended the run.</summary>
    public string? FinishedBecause { get; internal set; }

    /// <summary>Does part of a search. Returns false if the run ended meanwhile.</summary>
    public bool Drive(Action<RunContext> search)
    {
        try
        {
            search(Run);
            return true;
        }
        catch (SearchEndedException ended) when (ended.Run == Run)
        {
            return false;
        }
    }

    /// <summary>
    /// Evaluates points that fit the budget, and records their results. It throws <see cref="End"/> when the run is
    /// over.
    /// </summary>
    protected internal abstract void Evaluate(Points points, ReadOnlySpan<int> indices);

    /// <summary>
    /// Told of the end of a generation, of this run or of one inside it. It throws <see cref="End"/> when the run is
    /// over.
    /// </summary>
    protected internal abstract void EndGeneration(RunContext run);

    /// <summary>The residuals of the point that was evaluated last.</summary>
    protected internal virtual ReadOnlySpan<double> LastResiduals() => [];

    /// <summary>Told of the values that the search takes for the best under noise.</summary>
    protected internal virtual void Recommend(ReadOnlySpan<double> values) { }

    /// <summary>
    /// Stores an evaluation: violation and value, then the constraints and, if there are several, all objectives.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void Record(Points points, int index, Fitness plain, ReadOnlySpan<double> details) =>
        points.Record(index, plain, details);

    /// <summary>Makes a recorded point the run's <see cref="RunContext.Best"/>.</summary>
    protected void KeepBest(Points points, int index)
    {
        Run.Best.Copy(0, points, index);
        Run.Space.Clamp(Run.Best[0]);
    }

    /// <summary>
    /// Writes the values that the problem sees for some points, clamped to the box, rounded and decoded, into the first
    /// rows of a matrix.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    protected void Stage(Points points, ReadOnlySpan<int> indices, Matrix staged)
    {
        var (space, rows) = (Run.Space, points.Rows);
        Row lower = space.Lower,
            upper = space.Upper;
        for (var i = 0; i < indices.Length; i++)
        {
            Row point = rows[indices[i]],
                values = staged[i];
            for (var b = 0; b < values.Blocks; b++)
            {
                values[b] = Lanes.Clamp(point[b], lower[b], upper[b]);
            }
        }

        for (var i = 0; !space.IsPlain && i < indices.Length; i++)
        {
            space.Decode(staged[i].Values);
        }
    }

    /// <summary>The exception that unwinds the run, so that no component has to check.</summary>
    protected Exception End() => new SearchEndedException(Run);

    internal void CheckIdle()
    {
        _idleGenerations = Spent == _spentAtLastGeneration ? _idleGenerations + 1 : 0;
        _spentAtLastGeneration = Spent;
        if (_idleGenerations >= MostIdleGenerations)
        {
            throw new InvalidOperationException(
                $"The algorithm evaluated nothing for {MostIdleGenerations} generations, so it would never spend "
                    + "its budget."
            );
        }
    }
}

/// <summary>Unwinds a search that is over.</summary>
internal sealed class SearchEndedException(RunContext? run)
    : Exception("The search has ended. Components must let this exception pass.")
{
    /// <summary>The run that has ended; null if only a local search's own allowance is spent.</summary>
    public RunContext? Run { get; } = run;
}
