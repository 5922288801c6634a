using Swarm.Operators.LocalSearches.Adaptation;

namespace Swarm.Algorithms.Tests.LocalSearches;

public class CmaEsTests
{
    // Table 1 of Hansen's tutorial, worked for n = 10.
    [Fact]
    public void Has_the_default_constants()
    {
        var c = new StrategyConstants(10, StrategyConstants.DefaultSize(10));

        Assert.Equal(10, c.Size);
        Numbers.Near(
            [0.4563, 0.2708, 0.1622, 0.0852, 0.0255, 3.1673, 3.0847],
            [.. c.Weights, c.Mass, c.ExpectedLength],
            1e-4
        );
        Numbers.Near(
            [0.28443, 1.28443, 0.29499, 0.015284, 0.020154],
            [c.StepRate, c.StepDamping, c.PathRate, c.RankOneRate, c.RankMuRate],
            1e-5
        );
    }

    // With n = λ = 2: c_σ = 3/8, d_σ = 11/8, c_c = 9/14, c₁ = 2/11.89 and c_μ = 0. The better sample has z = (1, −0.5).
    [Fact]
    public void Updates_mean_step_size_and_covariance()
    {
        using var bench = new Workbench([0, 0]);
        var shape = new FullShape(2);
        var (distribution, random) = (new SearchDistribution(2, shape, BoxFolding.Smooth), bench.Run.Random);
        bench.Script(normals: [-2, 2, 1, -0.5]);
        distribution.Mean.Values.Fill(0.5);
        distribution.Reset(0.1, 2);

        Numbers.Near([0.3, 0.7], distribution.Sample(0, random).Values);
        Numbers.Near([0.6, 0.45], distribution.Sample(1, random).Values);
        Assert.True(distribution.Update(new StrategyConstants(2, 2), [1, 0]));
        Numbers.Near([0.6, 0.45, 0.092039], [.. distribution.Mean.Values, distribution.StepSize], 1e-6);
        Numbers.Near(
            [0.978545, -0.073377, -0.073377, 0.868480],
            [.. shape.Covariance[0].Values, .. shape.Covariance[1].Values],
            2e-6
        );
    }

    [Theory]
    [InlineData(0.3, 0.3)]
    [InlineData(0, 0.0125)]
    [InlineData(-0.05, 0)]
    [InlineData(1.05, 1)]
    public void Bends_the_ends_of_its_interval_into_the_box(double x, double share)
    {
        Assert.Equal(share, BoxFolding.Smooth.Fold(x), 12);
        Assert.Equal(share, BoxFolding.Smooth.Fold(BoxFolding.Smooth.Unfold(share)), 12);
    }

    [Theory]
    [InlineData("", new[] { 7, 14, 28 })]
    [InlineData("{ size: 10, growth: 3 }", new[] { 10, 30, 90 })]
    public void Grows_its_population_at_each_restart(string parameters, int[] sizes)
    {
        List<long> spent = [0];
        var request = TestHost.Request(
            "cma-es",
            new TestProblem(Variable.Box(3, -1, 1), (_, _) => 0),
            2000,
            parameters: parameters
        );
        TestHost.Host.Run(request with { OnBatch = progress => spent.Add(progress.Evaluations) });

        Assert.Equal(
            sizes,
            spent
                .Zip(spent.Skip(1), (before, after) => (int)(after - before))
                .Where(size => size > 1)
                .Distinct()
                .Take(3)
        );
    }

    // Without the covariance, a condition of 1e6 would take some hundred times longer.
    [Fact]
    public void Learns_a_rotated_ellipsoid()
    {
        static double Ellipsoid(ReadOnlySpan<double> x, Span<double> constraints)
        {
            var (mirror, sum) = (0.2 * x.ToArray().Sum(), 0.0);
            for (var j = 0; j < 10; j++)
            {
                sum += Math.Pow(1e6, j / 9.0) * Math.Pow(x[j] - mirror - 1, 2);
            }

            return sum;
        }

        Assert.InRange(
            TestHost.Run("cma-es", new TestProblem(Variable.Box(10, -5, 5), Ellipsoid), 8000).Value,
            0,
            1e-8
        );
    }

    [Fact]
    public void Moves_integer_variables_as_an_algorithm()
    {
        var problem = new TestProblem(
            [new("whole", -900, 900) { IsInteger = true }, new("x", -5, 5)],
            (x, _) => Math.Pow(x[0] - 77.2, 2) + (x[1] * x[1])
        );

        Assert.Equal(0.04, TestHost.Run("cma-es", problem, 2000).Value, 1e-8);
    }

    [Fact]
    public void Starts_from_the_best_of_the_starting_points()
    {
        var problem = new Started();
        TestHost.Run("cma-es", new("started", problem, _ => problem), 8, parameters: "{ step: 1e-6 }");

        Assert.Equal(
            [
                [-9, 9],
                [4, -3],
            ],
            problem.Seen[..2]
        );
        Assert.All(problem.Seen[2..], x => Numbers.Near([4, -3], x, 1e-3));
    }

    private sealed class Started : PointProblem
    {
        public List<double[]> Seen { get; } = [];

        public override IReadOnlyList<Variable> Variables => Variable.Box(2, -10, 10);

        public override IReadOnlyList<IReadOnlyList<double>> StartingPoints =>
            [
                [-9, 9],
                [4, -3],
            ];

        protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
        {
            Seen.Add(x.ToArray());
            return TestProblem.SumOfSquares(x);
        }
    }
}
