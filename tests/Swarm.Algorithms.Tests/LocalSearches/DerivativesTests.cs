using Swarm.Operators.LocalSearches.Gradients;

namespace Swarm.Algorithms.Tests.LocalSearches;

public class DerivativesTests
{
    private readonly List<double[]> _seen = [];

    [Fact]
    public void Steps_forward_by_a_share_of_the_coordinate_and_inward_at_a_bound()
    {
        Estimate(central: false);

        Numbers.Near(
            [0.5 + 1.5e-8, -4, 10, 0.5, -4 + 6e-8, 10, 0.5, -4, 10 - 1.5e-7],
            [.. _seen.Skip(1).SelectMany(x => x)],
            1e-14
        );
    }

    [Fact]
    public void Steps_both_ways_when_central_and_twice_inward_at_a_bound()
    {
        Estimate(central: true);

        Numbers.Near(
            [0.5 + 6e-6, -4 + 2.4e-5, 10 - 6e-5, 0.5 - 6e-6, -4 - 2.4e-5, 10 - 1.2e-4],
            [.. _seen.Skip(1).Select((x, probe) => x[probe % 3])],
            1e-14
        );
    }

    // The gradients of x₁³ + x₁x₂ + x₃² and of x₂²x₃. A range of 20 is scaled by 16.
    [Theory]
    [InlineData(false, 1e-5)]
    [InlineData(true, 1e-8)]
    public void Gives_the_gradients_of_objective_and_constraints(bool central, double tolerance)
    {
        var derivatives = Estimate(central);

        Numbers.Near(
            [-3.25, 0.5, 20],
            [.. derivatives.Gradient.Values.ToArray().Select(slope => slope / 16)],
            tolerance
        );
        Numbers.Near(
            [0, -80, 16],
            [.. derivatives.Jacobian[0].Values.ToArray().Select(slope => slope / 16)],
            tolerance
        );
    }

    [Theory]
    [InlineData(0.3, 200, 1)]
    [InlineData(-70, 200, 70)]
    [InlineData(90, 24, 90)]
    [InlineData(3e-13, 1e-12, 1e-12)]
    [InlineData(0, 1e9, 1e3)]
    [InlineData(1e10, 1, 1e6)]
    public void Fits_its_step_to_far_scales(double x, double range, double magnitude) =>
        Assert.Equal(1, Derivatives.Magnitude(x, range) / magnitude, 12);

    private Derivatives Estimate(bool central)
    {
        var problem = new TestProblem(
            Variable.Box(3, -10, 10),
            (x, g) =>
            {
                _seen.Add(x.ToArray());
                g[0] = x[1] * x[1] * x[2];
                return (x[0] * x[0] * x[0]) + (x[0] * x[1]) + (x[2] * x[2]);
            },
            inequalities: 1
        );
        using var bench = new Workbench(problem, 100, [0.5, -4, 10]);
        var iterate = new Iterate(bench.Run);
        var derivatives = new Derivatives(bench.Run, iterate) { Central = central };
        Assert.True(iterate.Begin(bench.Population.Position) && derivatives.Estimate(reserve: 0));
        return derivatives;
    }
}
