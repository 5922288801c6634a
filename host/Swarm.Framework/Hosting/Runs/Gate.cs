using Swarm.Framework;
using Swarm.Results;

namespace Swarm.Hosting.Runs;

/// <summary>
/// Every evaluation of a run passes through here, so no component can overspend, leave the box or misreport its best.
/// </summary>
internal sealed class Gate : EvaluationGate
{
    public const int MostIdleGenerations = 100_000;

    private readonly RunRequest _request;
    private readonly Problem _problem;
    private readonly SearchSpace _space;
    private readonly StepCredit _credit;
    private readonly ProblemBatch _batch;
    private readonly TraceRecorder _trace;
    private readonly int[] _integers;
    private readonly double[] _bestPoint;
    private readonly double[] _bestConstraints;
    private readonly double _sign;
    private readonly double _target;
    private Fitness _best = Fitness.Worst;
    private long _failed;
    private string? _lastFailure;
    private long _spentAtLastGeneration;
    private int _idleGenerations;

    public Gate(
        RunRequest request,
        Problem problem,
        SearchSpace space,
        StepCredit credit,
        CancellationToken cancellation
    )
        : base(request.Budget)
    {
        (_request, _problem, _space, _credit) = (request, problem, space, credit);
        _batch = new ProblemBatch(problem) { Cancellation = cancellation };
        _trace = new TraceRecorder(request.Budget, space.Dimension);
        _integers = [.. Enumerable.Range(0, space.Dimension).Where(space.IsInteger)];
        _bestPoint = new double[space.Dimension];
        _bestConstraints = new double[space.Inequalities + space.Equalities];
        _sign = problem.Maximize ? -1 : 1;
        _target = _sign * request.Target ?? double.NegativeInfinity;
    }

    /// <summary>Why the run is over, or null while it is not.</summary>
    public StopReason? Stop { get; private set; }

    private bool HasBest => _best.Tier < double.PositiveInfinity;

    private TracePoint Progress => new(Spent, HasBest ? _sign * _best.Score : double.NaN, _best.Tier);

    public override void Evaluate(Points points, ReadOnlySpan<int> indices)
    {
        EndIfOver();
        _request.OnProposal?.Invoke(points, indices);
        Stage(points.Rows, indices);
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
        EndIfOver();
    }

    public override void EndGeneration()
    {
        EndIfOver();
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

    public RunResult Result() =>
        new()
        {
            Stop = Stop ?? StopReason.Finished,
            Evaluations = Spent,
            Value = Progress.Value,
            Violation = _best.Tier,
            Point = HasBest ? _bestPoint : [],
            Constraints = HasBest ? _bestConstraints : [],
            FailedEvaluations = _failed,
            LastFailure = _lastFailure,
            Trace = [.. _trace.Points],
            Steps = _credit.Tallies(),
        };

    private void EndIfOver()
    {
        Stop ??=
            Spent == Budget ? StopReason.Budget
            : _batch.Cancellation.IsCancellationRequested ? StopReason.Cancelled
            : null;
        if (Stop is not null)
        {
            throw new SearchEndedException(wholeRun: true);
        }
    }

    // The problem gets a copy, so rounding does not disturb the search and the problem cannot disturb the population.
    private void Stage(Matrix points, ReadOnlySpan<int> indices)
    {
        _batch.Reset(indices.Length);
        Row lower = _space.Lower,
            upper = _space.Upper;
        var staged = _batch.Points;
        for (var i = 0; i < indices.Length; i++)
        {
            Row from = points[indices[i]],
                to = staged[i];
            for (var b = 0; b < to.Blocks; b++)
            {
                to[b] = Lanes.Clamp(from[b], lower[b], upper[b]);
            }

            foreach (var j in _integers)
            {
                // Adding 0 turns −0 into 0.
                to.Values[j] = Math.Round(to.Values[j], MidpointRounding.AwayFromZero) + 0.0;
            }
        }
    }

    private void Collect(Points points, ReadOnlySpan<int> indices)
    {
        var values = _batch.Values;
        var (before, constrained) = (Spent, _bestConstraints.Length > 0);
        for (var i = 0; i < indices.Length; i++)
        {
            var constraints = constrained ? _batch.Constraints(i) : default;
            var plain = new Fitness(constrained ? ViolationOf(constraints) : 0, _sign * values[i]);
            if (!double.IsFinite(plain.Score) || !double.IsFinite(plain.Tier))
            {
                if (Stop == StopReason.Cancelled)
                {
                    continue;
                }

                plain = Fitness.Worst;
                _failed++;
            }

            Spent++;
            points.Record(indices[i], plain, constraints);
            if (plain < _best && KeepBest(i, plain))
            {
                Stop = StopReason.Target;
                break;
            }
        }

        _credit.Current.Evaluations += Spent - before;
        _lastFailure = _batch.Failure ?? _lastFailure;
    }

    private double ViolationOf(ReadOnlySpan<double> constraints)
    {
        var sum = 0.0;
        for (var k = 0; k < constraints.Length; k++)
        {
            sum += double.IsFinite(constraints[k]) ? _space.Violation(k, constraints[k]) : double.NaN;
        }

        return sum;
    }

    /// <summary>Returns whether the new best reaches the target.</summary>
    private bool KeepBest(int point, Fitness plain)
    {
        _best = plain;
        _batch.Points[point].Values.CopyTo(_bestPoint);
        _batch.Constraints(point).CopyTo(_bestConstraints);
        _credit.Current.Improvements++;
        _trace.Add(
            Progress,
            solves: plain.Tier == 0 && plain.Score - (_sign * _request.Problem.BestKnown) < TraceRecorder.SolvedError
        );
        return plain.Tier == 0 && plain.Score <= _target;
    }
}
