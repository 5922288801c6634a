namespace Swarm.Results;

/// <summary>
/// Keeps the last new best up to each checkpoint, so the trace is small but exact at the checkpoints: ten per decade,
/// every 2% of the budget, and those of the CEC competitions. It also keeps the first point that solves the problem
/// and, on a BBOB function, the first that reaches each of COCO's targets.
/// </summary>
internal sealed class TraceRecorder
{
    /// <summary>The competitions count an error below this as none.</summary>
    public const double SolvedError = 1e-8;

    /// <summary>The errors 10^(2 − k/5), down to 1e-8.</summary>
    private static readonly double[] CocoTargets = [.. Enumerable.Range(0, 51).Select(CocoTarget)];

    private readonly long[] _checkpoints;
    private readonly List<TracePoint> _points;
    private int _next;
    private bool _lastIsFinal = true;
    private bool _solved;
    private int _nextTarget;

    public TraceRecorder(long budget, int dimension, string problem)
    {
        _nextTarget = problem.StartsWith("bbob/", StringComparison.Ordinal) ? 0 : CocoTargets.Length;
        _checkpoints = [.. Checkpoints(budget, dimension), long.MaxValue];
        _points = new List<TracePoint>(_checkpoints.Length + 1);
    }

    public IReadOnlyList<TracePoint> Points => _points;

    /// <summary>The evaluation counts at which a trace is exact, in order.</summary>
    public static IEnumerable<long> Checkpoints(long budget, int dimension)
    {
        var decades = Enumerable
            .Range(0, (int)(10 * ScalarMath.Log10(budget)) + 1)
            .Select(k => (long)Math.Round(ScalarMath.Pow(10, k / 10.0)));
        var shares = Enumerable
            .Range(1, 100)
            .Where(percent => percent % 2 == 0 || percent <= 5)
            .Select(percent => (long)((Int128)budget * percent / 100));
        return decades
            .Concat(shares)
            .Concat(Cec2022Checkpoints(budget, dimension))
            .Where(count => count >= 1 && count <= budget)
            .Distinct()
            .Order();
    }

    /// <summary>⌊D^(k/5 − 3)·budget⌋ for k = 0 to 15.</summary>
    public static IEnumerable<long> Cec2022Checkpoints(long budget, int dimension) =>
        Enumerable.Range(0, 16).Select(k => (long)((ScalarMath.Pow(dimension, (k / 5.0) - 3) * budget) + 1e-6));

    /// <param name="point">A new best.</param>
    /// <param name="error">Its error; null if it is infeasible or no best value is known.</param>
    public void Add(TracePoint point, double? error)
    {
        for (; point.Evaluations > _checkpoints[_next]; _next++)
        {
            _lastIsFinal = true;
        }

        if (_lastIsFinal)
        {
            _points.Add(point);
        }
        else
        {
            _points[^1] = point;
        }

        _lastIsFinal = error < SolvedError && !_solved;
        _solved |= error < SolvedError;
        for (; _nextTarget < CocoTargets.Length && error <= CocoTargets[_nextTarget]; _nextTarget++)
        {
            _lastIsFinal = true;
        }
    }

    private static double CocoTarget(int k) => ScalarMath.Pow(10, (10 - k) / 5.0);
}
