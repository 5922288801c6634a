using System.Runtime.CompilerServices;

namespace Swarm.Problems.Engineering;

/// <summary>
/// A problem whose variables and constraints count from 1, so that its code can be read beside its source.
/// </summary>
internal abstract class ConstrainedProblem : PointProblem
{
    protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) =>
        Evaluate(
            new Point(x),
            new Constraints(constraints[..Inequalities]),
            new Constraints(constraints[Inequalities..])
        );

    /// <summary>Returns the value at x, and writes the inequalities g ≤ 0 and the equalities h = 0.</summary>
    protected abstract double Evaluate(Point x, Constraints g, Constraints h);

    /// <summary>Variables x1, x2, … in runs that share their bounds.</summary>
    protected static Variable[] Numbered(params (int Count, double Lower, double Upper)[] runs) =>
        [
            .. runs.SelectMany(run => Enumerable.Repeat(run, run.Count))
                .Select((run, j) => new Variable($"x{j + 1}", run.Lower, run.Upper)),
        ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static double Square(double x) => x * x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static double Cube(double x) => x * x * x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static double Fourth(double x) => Square(x * x);

    protected readonly ref struct Point(ReadOnlySpan<double> values)
    {
        private readonly ReadOnlySpan<double> _values = values;

        public double this[int number] => _values[number - 1];
    }

    protected readonly ref struct Constraints(Span<double> values)
    {
        private readonly Span<double> _values = values;

        public ref double this[int number] => ref _values[number - 1];
    }
}
