using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>
/// Points for a problem to evaluate, all inside its box, with room for the results. A result left unset counts as
/// failed.
/// </summary>
public sealed class ProblemBatch
{
    private readonly int _constraintCount;
    private readonly int _detailCount;
    private double[] _values = [];
    private double[] _details = [];

    /// <summary>Makes an empty batch that fits a problem.</summary>
    public ProblemBatch(Problem problem)
    {
        Points = new Matrix(0, problem.Variables.Count);
        _constraintCount = problem.Inequalities + problem.Equalities;
        _detailCount = _constraintCount + problem.Objectives - 1;
    }

    /// <summary>The number of points.</summary>
    public int Count => Points.Rows;

    /// <summary>The points, one per row. A problem only reads them.</summary>
    public Matrix Points { get; }

    /// <summary>The objective of each point, in the problem's own sense.</summary>
    public Span<double> Values => _values.AsSpan(0, Count);

    /// <summary>A slow problem should watch this. The results that it has set by then are kept.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>The latest reason given to <see cref="Fail"/> since <see cref="Reset"/>.</summary>
    public string? Failure { get; private set; }

    /// <summary>The constraints of one point: inequalities, then equalities.</summary>
    public Span<double> Constraints(int point) => Details(point)[.._constraintCount];

    /// <summary>
    /// All results of one point besides its value: its constraints, then any objectives after the first.
    /// </summary>
    public Span<double> Details(int point) => _details.AsSpan(point * _detailCount, _detailCount);

    /// <summary>
    /// Sets the values of the points from <paramref name="first"/> on. Lanes past the last point are ignored.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetValues(int first, Lanes values) => Lanes.Store(values, ref Values[first]);

    /// <summary>Marks a point as failed, with a reason for the user.</summary>
    public void Fail(int point, string reason) => (Values[point], Failure) = (double.NaN, reason);

    /// <summary>Makes room for a number of points, and unsets all results.</summary>
    public void Reset(int count)
    {
        Points.Resize(count);
        Buffers.Reserve(ref _values, count + Lanes.Count);
        Buffers.Reserve(ref _details, checked(count * _detailCount));
        Values.Fill(double.NaN);
        _details.AsSpan(0, count * _detailCount).Fill(double.NaN);
        Failure = null;
    }
}
