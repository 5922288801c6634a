using Swarm.Framework;
using Swarm.Results;
using Swarm.Sdk.Hosting;

namespace Swarm.Hosting.Runs;

/// <summary>
/// Every evaluation of a run passes through here, so no component can overspend, leave the box or misreport its best.
/// </summary>
internal sealed class Gate : EvaluationGate
{
    private readonly RunRequest _request;
    private readonly Problem _problem;
    private readonly StepCredit _credit;
    private readonly ProblemBatch _batch;
    private readonly TraceRecorder _trace;
    private readonly double[] _bestPoint;
    private readonly double[] _bestConstraints;
    private readonly double[] _signs;
    private readonly double[] _details;
    private readonly double _target;
    private Fitness _best = Fitness.Worst;
    private double[]? _recommended;
    private long _failed;
    private string? _lastFailure;

    public Gate(RunRequest request, Problem problem, StepCredit credit, CancellationToken cancellation)
        : base(problem, request.Budget, request.Seed)
    {
        (_request, _problem, _credit) = (request, problem, credit);
        _batch = new ProblemBatch(problem) { Cancellation = cancellation };
        _trace = new TraceRecorder(request.Budget, Run.Space.Dimension, request.Problem.Name);
        _bestPoint = new double[Run.Space.Dimension];
        _bestConstraints = new double[problem.Inequalities + problem.Equalities];
        _signs = [.. Enumerable.Range(0, problem.Objectives).Select(m => problem.Maximizes(m) ? -1.0 : 1)];
        _details = new double[_signs.Length > 1 ? _bestConstraints.Length + _signs.Length : 0];
        _target = _signs[0] * request.Target ?? double.NegativeInfinity;
        if (problem.IsNoisy)
        {
            ReserveForNoise();
        }
    }

    /// <summary>Why the run is over, or null while it is not.</summary>
    public StopReason? Stop { get; private set; }

    /// <summary>Called at the end of each generation, of this run or of one inside it.</summary>
    public Action<RunContext>? OnGeneration { get; set; }

    /// <summary>Whether the problem is at work, so that what is thrown now is its own.</summary>
    public bool IsInProblem { get; private set; }

    public TracePoint Progress => new(Spent, HasBest ? _signs[0] * _best.Score : double.NaN, _best.Tier);

    public override bool BudgetIsDefault => _request.BudgetIsDefault;

    public override bool IsNoisy => _problem.IsNoisy || _recommended is not null;

    private bool HasBest => _best.Tier < double.PositiveInfinity;

    /// <summary>Ends the run. Under noise, that spends the evaluations that were kept back.</summary>
    public RunResult Conclude()
    {
        var result = new RunResult
        {
            Stop = Stop ?? (Spent + Reserved >= Budget ? StopReason.Budget : StopReason.Finished),
            FinishedBecause = FinishedBecause,
            Evaluations = Spent,
            Value = Progress.Value,
            Violation = _best.Tier,
            Point = HasBest ? _bestPoint : [],
            Constraints = HasBest ? _bestConstraints : [],
            FailedEvaluations = _failed,
            LastFailure = _lastFailure,
            Trace = [.. _trace.Points],
            Steps = _credit.Tallies(),
            Front = _signs.Length > 1 ? FrontOf(Run) : [],
            IsNoisy = IsNoisy,
        };
        return Reserved > 0 && HasBest && Stop != StopReason.Cancelled
            ? Confirmation.Of(
                result,
                _recommended ?? _bestPoint,
                (int)Math.Min(Reserved, Budget - Spent),
                _problem,
                _batch,
                Run.Space
            )
            : result;
    }

    /// <summary>The feasible points of a run's result that no other of them dominates.</summary>
    public IReadOnlyList<FrontPoint> FrontOf(RunContext run)
    {
        var layer = run.Result;
        int[] feasible = [.. Enumerable.Range(0, layer.Count).Where(k => layer.Violation(k) == 0)];
        double[][] objectives = [.. feasible.Select(k => layer.Objectives(k).ToArray())];
        return
        [
            .. Pareto
                .Front(objectives)
                .Select(place =>
                {
                    var point = new double[run.Space.Dimension];
                    run.Decode(layer[feasible[place]], point);
                    return new FrontPoint([.. objectives[place].Select((value, m) => _signs[m] * value)], point)
                    {
                        Constraints = [.. layer.Constraints(feasible[place])],
                    };
                }),
        ];
    }

    protected override void Evaluate(Points points, ReadOnlySpan<int> indices)
    {
        EndIfOver();
        _request.OnProposal?.Invoke(points, indices);

        // The problem gets a copy, so rounding does not disturb the search and the problem cannot disturb the
        // population.
        _batch.Reset(indices.Length);
        Stage(points, indices, _batch.Points);

        IsInProblem = true;
        try
        {
            _problem.Evaluate(_batch);
        }
        catch (OperationCanceledException) when (_batch.Cancellation.IsCancellationRequested)
        {
            // The results that are there still count: they may have taken hours.
            Stop = StopReason.Cancelled;
        }

        Collect(points, indices);
        _request.OnBatch?.Invoke(Progress);
        IsInProblem = false;

        // A front comes from the survivors, so with several objectives the last batch is settled like any other.
        if (_signs.Length == 1)
        {
            EndIfOver();
        }
    }

    protected override void EndGeneration(RunContext run)
    {
        OnGeneration?.Invoke(run);
        EndIfOver();
    }

    protected override ReadOnlySpan<double> LastResiduals() =>
        _problem.Fit is { } fit ? fit.Residuals(_batch.Points[0].Values) : [];

    protected override void Recommend(ReadOnlySpan<double> values)
    {
        _recommended = values.ToArray();
        if (Reserved == 0)
        {
            ReserveForNoise();
        }
    }

    private void ReserveForNoise() =>
        Reserved = _signs.Length > 1 ? 0 : Math.Min(Confirmation.Count(Budget), (Budget - Spent) / 2);

    private void EndIfOver()
    {
        Stop ??=
            Spent + Reserved >= Budget ? StopReason.Budget
            : _batch.Cancellation.IsCancellationRequested ? StopReason.Cancelled
            : null;
        if (Stop is not null)
        {
            throw End();
        }
    }

    private void Collect(Points points, ReadOnlySpan<int> indices)
    {
        var values = _batch.Values;
        var (before, sign, detailed) = (Spent, _signs[0], _bestConstraints.Length + _details.Length > 0);
        for (var i = 0; i < indices.Length; i++)
        {
            var details = detailed ? DetailsOf(i) : default;
            var plain = new Fitness(detailed ? ViolationOf(details) : 0, sign * values[i]);
            if (!double.IsFinite(plain.Score) || !double.IsFinite(plain.Tier))
            {
                plain = Fitness.Worst;
                if (Stop == StopReason.Cancelled)
                {
                    Record(points, indices[i], plain, details);
                    continue;
                }

                _failed++;
            }

            Spent++;
            Record(points, indices[i], plain, details);
            if (plain < _best && KeepBest(points, indices[i], i, plain))
            {
                // The problem has evaluated the rest of the batch too.
                Spent += indices.Length - i - 1;
                Stop = StopReason.Target;
                break;
            }
        }

        _credit.Current.Evaluations += Spent - before;
        _lastFailure = _batch.Failure ?? _lastFailure;
    }

    /// <summary>The constraints and, if there are several, all objectives, turned so that each is minimised.</summary>
    private ReadOnlySpan<double> DetailsOf(int point)
    {
        var given = _batch.Details(point);
        if (_signs.Length == 1)
        {
            return given;
        }

        var first = _bestConstraints.Length;
        given[..first].CopyTo(_details);
        for (var m = 0; m < _signs.Length; m++)
        {
            _details[first + m] = _signs[m] * (m == 0 ? _batch.Values[point] : given[first + m - 1]);
        }

        return _details;
    }

    /// <summary>NaN if any of the details is not finite.</summary>
    private double ViolationOf(ReadOnlySpan<double> details)
    {
        var sum = 0.0;
        for (var k = 0; k < details.Length; k++)
        {
            sum +=
                !double.IsFinite(details[k]) ? double.NaN
                : k < _bestConstraints.Length ? Run.Space.Violation(k, details[k])
                : 0;
        }

        return sum;
    }

    /// <summary>Returns whether the new best reaches the target. A lucky draw does not.</summary>
    private bool KeepBest(Points points, int index, int point, Fitness plain)
    {
        _best = plain;
        KeepBest(points, index);
        _batch.Points[point].Values.CopyTo(_bestPoint);
        _batch.Constraints(point).CopyTo(_bestConstraints);
        _credit.CountNewBest();
        _trace.Add(Progress, plain.Tier == 0 ? plain.Score - (_signs[0] * _request.Problem.BestKnown) : null);
        return plain.Tier == 0 && plain.Score <= _target && !IsNoisy;
    }
}
