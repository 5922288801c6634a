using Swarm.Sdk.Hosting;

namespace Swarm.Sdk;

/// <summary>
/// One run, as its components see it: the box, the random numbers, the population, the budget, and the way to evaluate.
/// </summary>
public sealed class RunContext
{
    private readonly EvaluationGate _gate;
    private readonly RunContext? _outer;
    private int[] _sequence = [];
    private long _serial;
    private (Batch? Batch, int Member) _drawing;
    private long _limit;
    private Points? _polished;
    private Points? _polishBest;
    private Points? _polishStart;

    internal RunContext(SearchSpace space, RandomSource random, EvaluationGate gate, RunContext? outer)
    {
        (Space, Random, _gate, _limit, _outer) = (space, random, gate, gate.Budget, outer);
        Population = new Population(this);
        (Best, Inherited, Result) = (new Points(this, 1), new Points(this, 0), Population.Position);
    }

    /// <summary>Raised when any batch has been judged but not yet written back.</summary>
    public event Action<Batch>? BatchJudged;

    /// <summary>Raised after the last step of each generation.</summary>
    public event Action? GenerationEnded;

    /// <summary>Raised after each batch of an algorithm that this run runs, at any depth.</summary>
    public event Action? InnerBatchEvaluated;

    /// <summary>The box, and the kinds of constraints.</summary>
    public SearchSpace Space { get; }

    /// <summary>The run's own random numbers.</summary>
    public RandomSource Random { get; }

    /// <summary>The members. A recipe fills it; an algorithm class may use it or not.</summary>
    public Population Population { get; }

    /// <summary>The number of evaluations that the whole run may make.</summary>
    public long Budget => _gate.Budget;

    /// <summary>The number of evaluations made so far.</summary>
    public long Evaluations => _gate.Spent;

    /// <summary>The evaluations left: to the run or, inside a local search, to that search.</summary>
    public long Remaining => Math.Max(0, Math.Min(_limit, _gate.Budget - _gate.Reserved) - _gate.Spent);

    /// <summary>Whether the user named no budget, so that a search may <see cref="Finish"/> once it is done.</summary>
    public bool BudgetIsDefault => _gate.BudgetIsDefault;

    /// <summary>
    /// Whether a point's value varies: the problem says so, or a component has called <see cref="Recommend"/>.
    /// </summary>
    public bool IsNoisy => _gate.IsNoisy;

    /// <summary>
    /// One point: the best that this run has evaluated, by the feasibility rules. Do not write to it.
    /// </summary>
    public Points Best { get; }

    /// <summary>
    /// The evaluated points from which an inner run starts. They are its <see cref="SearchSpace.StartingPoints"/> too.
    /// </summary>
    public Points Inherited { get; }

    /// <summary>
    /// The points that the run hands on: its front, or an outer run's next members. An archive may put itself here.
    /// </summary>
    public Points Result { get; set; }

    /// <summary>The share of the budget that is spent, τ.</summary>
    public double Progress => (double)_gate.Spent / _gate.Budget;

    /// <summary>The current generation, t, counted from 1.</summary>
    public long Generation { get; private set; } = 1;

    /// <summary>Null where points compare by the feasibility rules.</summary>
    internal ConstraintHandler? Handler { get; private set; }

    /// <summary>Changes whenever stored points may have changed their fitness.</summary>
    internal long Scoring { get; private set; }

    internal Ranking Ranking => field ??= _outer?.Ranking ?? new();

    internal EvaluationGate Gate => _gate;

    /// <summary>The member for which a control is drawing just now; its batch is null at other times.</summary>
    internal ref (Batch? Batch, int Member) Drawing => ref _drawing;

    /// <summary>Evaluates all the points as one batch.</summary>
    public void Evaluate(Points points) => Evaluate(points, Sequence(points.Count));

    /// <summary>
    /// Evaluates some points as one batch. The problem sees them clamped to the box and with integers rounded.
    /// When the budget runs out, this ends the search by an exception, which the caller must let pass.
    /// </summary>
    public void Evaluate(Points points, ReadOnlySpan<int> indices)
    {
        var allowed = indices[..(int)Math.Min(indices.Length, Remaining)];
        if (!allowed.IsEmpty)
        {
            _gate.Evaluate(points, allowed);
            if (
                _polished is not null
                && points.BestOf(allowed) is var best
                && points.Fitness(best) < _polished.Fitness(0)
            )
            {
                _polished.Copy(0, points, best);
            }
        }

        if (allowed.Length == indices.Length)
        {
            return;
        }

        // A front comes from the survivors, so the last generation goes on with those that fitted the budget.
        if (Space.Objectives == 1 || allowed.IsEmpty)
        {
            throw new SearchEndedException(_gate.Spent + _gate.Reserved >= Budget ? this : null);
        }

        foreach (var index in indices[allowed.Length..])
        {
            points.Record(index, Fitness.Worst, []);
        }
    }

    /// <summary>
    /// Evaluates one point, and returns the <see cref="SearchSpace.Residuals"/> whose squares add up to its value.
    /// They are valid until the next evaluation.
    /// </summary>
    public ReadOnlySpan<double> EvaluateResiduals(Points points, int index)
    {
        Evaluate(points, [index]);
        return _gate.LastResiduals();
    }

    /// <summary>Writes the values that the problem sees for a point of this run.</summary>
    public void Decode(Row point, Span<double> values)
    {
        point.Values.CopyTo(values);
        for (var run = this; run is not null; run = run._outer)
        {
            for (var j = 0; j < values.Length; j++)
            {
                var (lower, upper) = (run.Space.Lower.Values[j], run.Space.Upper.Values[j]);
                values[j] = values[j] > lower ? Math.Min(values[j], upper) : lower;
            }

            run.Space.Decode(values);
        }
    }

    /// <summary>
    /// Says that values are noisy, and names the answer so far, since the best draw is only the luckiest. The host
    /// keeps back some of the budget, and reports the mean of fresh evaluations of the point that was named last.
    /// </summary>
    public void Recommend(Row point)
    {
        var values = new double[Space.Dimension];
        Decode(point, values);
        _gate.Recommend(values);
    }

    /// <summary>Ends this run with budget left, by an exception that the caller must let pass.</summary>
    /// <param name="reason">Words that go on from "it stopped because".</param>
    [System.Diagnostics.CodeAnalysis.DoesNotReturn]
    public void Finish(string reason)
    {
        _gate.FinishedBecause = reason;
        throw new SearchEndedException(this);
    }

    /// <summary>Lets the constraint handler adapt to a newly evaluated sample of the search.</summary>
    public void Refit(Points points, ReadOnlySpan<int> evaluated)
    {
        if (Handler is not null && !evaluated.IsEmpty)
        {
            Handler.Refit(points, evaluated);
            Scoring++;
        }
    }

    /// <summary>
    /// Runs a local search from an evaluated point, for at most some evaluations. The best point that it evaluates
    /// replaces that point if it is better. Returns whether it did.
    /// </summary>
    public bool Polish(LocalSearch search, Points points, int index, long budget)
    {
        var (outerLimit, outer) = (_limit, _polished);
        var best = outer is null ? _polishBest ??= new Points(this, 1) : new Points(this, 1);
        var start = outer is null ? _polishStart ??= new Points(this, 1) : new Points(this, 1);
        start.Resize(1);
        start.Copy(0, points, index);
        best.Copy(0, points, index);
        (_limit, _polished) = (_gate.Spent + Math.Clamp(budget, 0, Remaining), best);
        try
        {
            search.Improve(this, start);
        }
        catch (SearchEndedException ended) when (ended.Run is null)
        {
            // Its allowance is spent, and the run goes on.
        }
        finally
        {
            (_limit, _polished) = (outerLimit, outer);
        }

        if (outer is not null && best.Fitness(0) < outer.Fitness(0))
        {
            outer.Copy(0, best, 0);
        }

        var improved = best.Fitness(0) < points.Fitness(index);
        if (improved)
        {
            points.Copy(index, best, 0);
        }

        return improved;
    }

    /// <summary>
    /// Counts a generation. A recipe does this itself; an algorithm class calls it at the end of its loop.
    /// </summary>
    public void EndGeneration()
    {
        _gate.EndGeneration(this);
        _gate.CheckIdle();
        GenerationEnded?.Invoke();
        Generation++;
    }

    /// <summary>Has points compared by a handler from now on. A recipe does this itself.</summary>
    public void Use(ConstraintHandler handler)
    {
        Handler = Space.Inequalities + Space.Equalities > 0 ? handler : null;
        Scoring++;
    }

    internal long NextSerial() => ++_serial;

    internal void OnBatchJudged(Batch batch) => BatchJudged?.Invoke(batch);

    internal void OnInnerBatchEvaluated() => InnerBatchEvaluated?.Invoke();

    /// <summary>0, 1, …, count − 1.</summary>
    internal ReadOnlySpan<int> Sequence(int count)
    {
        if (_sequence.Length < count)
        {
            _sequence = [.. Enumerable.Range(0, Math.Max(count, 2 * _sequence.Length))];
        }

        return _sequence.AsSpan(0, count);
    }
}
