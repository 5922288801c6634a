using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches.Quadratic;
using LinearAlgebra = MathNet.Numerics.LinearAlgebra;

namespace Swarm.Algorithms.Tests.LocalSearches;

public class QuadraticProgramTests
{
    private const double Infinity = double.PositiveInfinity;

    // SciPy's SLSQP gives this step. Stationarity in d₁ is −4 + 1.5 + λ = 0.
    [Fact]
    public void Solves_a_program_with_active_bounds_and_rows()
    {
        var program = Program(
            [
                [1, 1, 1],
                [1, -2, 0],
            ],
            [-5, -0.5, -5, -Infinity, -Infinity],
            [5, 5, 2, 3, 4]
        );

        Assert.True(program.Solve(Numbers.Row(-4, 1, -6)));
        Numbers.Near([1.5, -0.5, 2], program.Step.Values);
        Numbers.Near([2.5, 0], program.Multipliers);
    }

    [Fact]
    public void Takes_an_equation_that_is_stated_twice()
    {
        var program = Program(
            [
                [1, 1],
                [2, 2],
            ],
            [-5, -5, 1, 2],
            [5, 5, 1, 2]
        );

        Assert.True(program.Solve(Numbers.Row(0, 0)));
        Numbers.Near([0.5, 0.5], program.Step.Values);
    }

    [Fact]
    public void Reports_limits_that_contradict_each_other() =>
        Assert.False(
            Program(
                    [
                        [1, 1],
                    ],
                    [-1, -1, 3],
                    [1, 1, Infinity]
                )
                .Solve(Numbers.Row(0, 0))
        );

    // From H = I and s = (1, 0). The second y has sᵀy = −1, and θ = 0.4 damps it to (0.2, 0.4).
    [Theory]
    [InlineData(2, 1, new[] { 0.75, -0.5, -0.5, 1 })]
    [InlineData(-1, 1, new[] { 9.0, -2, -2, 1 })]
    public void Updates_its_basis_by_damped_BFGS(double y1, double y2, double[] inverse)
    {
        var basis = new ConjugateBasis(2);
        basis.Rows.SetToIdentity(1);
        basis.Update(Numbers.Row(1, 0), Numbers.Row(1, 0), Numbers.Row(y1, y2), Damping.LeastCurvature);

        Numbers.Near(inverse, Inverse(basis).ToRowMajorArray());
    }

    // Each program is solved four times with new limits, so the later solves start from a stale active set.
    [Fact]
    public void Meets_the_KKT_conditions_on_random_programs()
    {
        var random = new Random(5);
        double[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => (2 * random.NextDouble()) - 1)];
        for (var trial = 0; trial < 200; trial++)
        {
            var (n, m) = (random.Next(1, 14), random.Next(0, 16));
            double[][] rows = [.. Enumerable.Range(0, m).Select(_ => Draw(n))];
            var program = new QuadraticProgram(Numbers.Matrix(n, rows));
            Workbench.Fill(
                program.Basis.Rows,
                [.. Enumerable.Range(0, n).Select(i => Draw(n).Select((z, j) => i == j ? 3 + z : z).ToArray())]
            );
            var hessian = Inverse(program.Basis).Inverse();
            for (var solve = 0; solve < 4; solve++)
            {
                var (gradient, inside) = (Draw(n), Draw(n));
                foreach (var (index, level) in Levels(rows, inside).Index())
                {
                    var width = random.Next(8) == 0 ? 0 : 1;
                    program.Lower[index] =
                        index >= n && index % 3 == 0 ? -Infinity : level - (width * random.NextDouble());
                    program.Upper[index] = level + (width * random.NextDouble());
                }

                Assert.True(program.Solve(Numbers.Row(gradient)));
                AssertOptimal(program, hessian, rows, gradient);
            }
        }
    }

    private static void AssertOptimal(
        QuadraticProgram program,
        LinearAlgebra.Matrix<double> hessian,
        double[][] rows,
        double[] gradient
    )
    {
        var step = program.Step.Values.ToArray();
        var curved = hessian * LinearAlgebra.CreateVector.Dense(step);

        // A bound's multiplier is what the rest of the Lagrangian's gradient leaves over.
        var ofBounds = gradient.Select(
            (g, j) => -(g + curved[j] + rows.Select((row, k) => program.Multipliers[k] * row[j]).Sum())
        );
        foreach (
            var (index, (level, multiplier)) in Levels(rows, step).Zip(ofBounds.Concat(program.Multipliers)).Index()
        )
        {
            Assert.InRange(level, program.Lower[index] - 1e-8, program.Upper[index] + 1e-8);
            Assert.Equal(
                multiplier > 1e-7 ? program.Upper[index]
                    : multiplier < -1e-7 ? program.Lower[index]
                    : level,
                level,
                1e-8
            );
        }
    }

    private static IEnumerable<double> Levels(double[][] rows, double[] step) =>
        step.Concat(rows.Select(row => row.Zip(step, (a, d) => a * d).Sum()));

    private static LinearAlgebra.Matrix<double> Inverse(ConjugateBasis basis)
    {
        var z = LinearAlgebra.CreateMatrix.DenseOfRowArrays(Workbench.Values(basis.Rows));
        return z.TransposeThisAndMultiply(z);
    }

    private static QuadraticProgram Program(double[][] rows, double[] lower, double[] upper)
    {
        var program = new QuadraticProgram(Numbers.Matrix(rows[0].Length, rows));
        program.Reset(1);
        lower.CopyTo(program.Lower, 0);
        upper.CopyTo(program.Upper, 0);
        return program;
    }
}
