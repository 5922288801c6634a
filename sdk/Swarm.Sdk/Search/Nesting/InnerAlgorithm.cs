namespace Swarm.Sdk;

/// <summary>How an inner run starts.</summary>
public sealed record InnerStart
{
    /// <summary>Its most evaluations: at least 1, and by default, and at most, all that are left.</summary>
    public long? Budget { get; init; }

    /// <summary>What <c>restarts</c> stands for in its formulas.</summary>
    public int Restarts { get; init; }

    /// <summary>Evaluated points of the outer run to start from; null to start afresh.</summary>
    public Points? From { get; init; }

    /// <summary>
    /// Whether it searches the logarithm of each coordinate that <see cref="SearchSpace.SpansDecades"/>.
    /// </summary>
    public bool Logarithmic { get; init; }
}

/// <summary>
/// An algorithm, with its parameters, that a step runs as part of another. It is the type of an option: the host checks
/// it with the rest of the recipe, and builds it afresh for each start.
/// </summary>
public abstract class InnerAlgorithm
{
    /// <summary>Whether it may end with budget left: by a stop rule, or by a component that can finish it.</summary>
    public virtual bool MayFinish => true;

    /// <summary>Builds a run with its own population, budget and τ. It evaluates nothing yet.</summary>
    public InnerRun Begin(RunContext outer, InnerStart start)
    {
        // The problem's own starting points go to whoever evaluates first.
        var points =
            start.From is { } from ? [.. Enumerable.Range(0, from.Count).Select(k => from[k].Values.ToArray())]
            : outer.Evaluations == 0 ? outer.Space.StartingPoints
            : [];
        var space = new SearchSpace(outer.Space, start.Logarithmic, points);
        var gate = new InnerGate(
            outer,
            space,
            Math.Clamp(start.Budget ?? long.MaxValue, 1, Math.Max(1, outer.Remaining))
        );
        var (algorithm, parts) = Compose(gate.Run, start.Restarts);
        var run = new InnerRun(outer, gate, algorithm, parts);
        run.Inherit(start.From);
        return run;
    }

    /// <summary>
    /// Says, from a step's constructor, what is already certain. The host tries every inner algorithm on the problem
    /// before any run, but for those that cannot be reached.
    /// </summary>
    /// <param name="takesOver">True if it takes the rest of the run, and false if it never starts.</param>
    public virtual void Foresee(bool takesOver) { }

    /// <summary>Builds the algorithm for an inner run, and gives what must be disposed after it.</summary>
    protected abstract (Algorithm Algorithm, IDisposable Parts) Compose(RunContext run, int restarts);
}
