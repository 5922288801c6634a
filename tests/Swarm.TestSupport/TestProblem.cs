using Swarm.Hosting.Runs;

namespace Swarm.TestSupport;

internal delegate double Objective(ReadOnlySpan<double> x, Span<double> constraints);

/// <summary>A problem made of a lambda.</summary>
internal sealed class TestProblem(
    IReadOnlyList<Variable> variables,
    Objective objective,
    int inequalities = 0,
    int equalities = 0,
    bool maximize = false,
    int objectives = 1
) : PointProblem
{
    public override IReadOnlyList<Variable> Variables => variables;

    public override int Inequalities => inequalities;

    public override int Equalities => equalities;

    public override bool Maximize => maximize;

    public override int Objectives => objectives;

    public static TestProblem Sphere(int dimension, double lower = -10, double upper = 10) =>
        new(Variable.Box(dimension, lower, upper), (x, _) => SumOfSquares(x));

    public static double SumOfSquares(ReadOnlySpan<double> x)
    {
        var sum = 0.0;
        foreach (var coordinate in x)
        {
            sum += coordinate * coordinate;
        }

        return sum;
    }

    public static implicit operator ProblemPlan(TestProblem problem) => new("test", problem, _ => problem);

    protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) => objective(x, constraints);
}
