namespace Swarm.Sdk;

/// <summary>
/// An objective with its bounds and constraints. Each run has its own instance, used by one thread at a time, and
/// disposed if it is disposable. <see cref="PointProblem"/> and <see cref="LaneProblem"/> are the easy ways to write
/// one.
/// </summary>
public abstract class Problem : Component
{
    /// <summary>The <see cref="Cost"/> from which evaluations count as expensive: a millisecond.</summary>
    public const double ExpensiveCost = 1e6;

    /// <summary>The variables, in the order of a point's coordinates.</summary>
    public abstract IReadOnlyList<Variable> Variables { get; }

    /// <summary>The number of constraints g ≤ 0.</summary>
    public virtual int Inequalities => 0;

    /// <summary>The number of constraints h = 0.</summary>
    public virtual int Equalities => 0;

    /// <summary>An equality holds where |h| is at most this.</summary>
    public virtual double EqualityTolerance => 1e-4;

    /// <summary>What to call the constraints in an answer, inequalities first. If empty, they are numbered.</summary>
    public virtual IReadOnlyList<string> ConstraintNames => [];

    /// <summary>Whether high values are the good ones.</summary>
    public virtual bool Maximize => false;

    /// <summary>The number of objectives. Those after the first go into <see cref="ProblemBatch.Details"/>.</summary>
    public virtual int Objectives => 1;

    /// <summary>What to call several objectives. If empty, they are numbered.</summary>
    public virtual IReadOnlyList<string> ObjectiveNames => [];

    /// <summary>
    /// With several objectives, points spread over the true front, if it is known. No algorithm sees them.
    /// </summary>
    public virtual IReadOnlyList<IReadOnlyList<double>> TrueFront => [];

    /// <summary>Whether a point's value varies. The answer's value is then the mean of fresh evaluations.</summary>
    public virtual bool IsNoisy => false;

    /// <summary>
    /// The data and the model, if the objective is <see cref="DataFit.Value"/>. A search may then use the residuals.
    /// </summary>
    public virtual DataFit? Fit => null;

    /// <summary>What is doubtful in the problem as it was written. The user sees it before any run.</summary>
    public virtual IReadOnlyList<InputFault> Warnings => [];

    /// <summary>The best value known, from which errors are measured. No algorithm sees it.</summary>
    public virtual double? BestKnown => null;

    /// <summary>Points that the first population should include.</summary>
    public virtual IReadOnlyList<IReadOnlyList<double>> StartingPoints => [];

    /// <summary>
    /// The rough time of one evaluation in nanoseconds, for balancing shards and estimating durations.
    /// It must be the same on every machine, so do not measure it.
    /// </summary>
    public virtual double Cost => 10.0 * Variables.Count;

    /// <summary>
    /// A hash of whatever decides its values besides its options and its plugin, such as a script that it runs.
    /// Stored results that were made with another are not reused.
    /// </summary>
    public virtual string? Fingerprint => null;

    /// <summary>
    /// Fills in the value and constraints of every point. A point's result must not depend on the rest of its batch.
    /// </summary>
    public abstract void Evaluate(ProblemBatch batch);

    /// <summary>Figures that help to read a solution, such as a cost apart from its penalties.</summary>
    public virtual IReadOnlyList<Quantity> Explain(ReadOnlySpan<double> x) => [];

    /// <summary>Whether high values are the good ones of one objective, counted from 0.</summary>
    public virtual bool Maximizes(int objective) => Maximize;

    /// <summary>Reasons to doubt a solution, a sentence each. It should cost no call of an expensive model.</summary>
    public virtual IReadOnlyList<string> Doubts(ReadOnlySpan<double> x, ReadOnlySpan<double> constraints) => [];
}
