using MathNet.Numerics.LinearAlgebra;

namespace UsesMathNet;

[Component("fixture/determinant", "The determinant of a 2 by 2 matrix.")]
internal sealed class Determinant : PointProblem
{
    public override IReadOnlyList<Variable> Variables { get; } = Variable.Box(4, -9, 9);

    protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) =>
        Matrix<double>.Build.Dense(2, 2, x.ToArray()).Determinant();
}
