namespace Swarm.Algorithms.Tests.Steps;

public class BasicStepTests
{
    private const string ToGlobalBest =
        "{ use: velocity, inertia: 0, pulls: [{ toward: global-best, weight: 1.25, draw: none }] }";

    [Fact]
    public void A_batch_of_one_sees_the_result_of_the_member_before()
    {
        Assert.Equal(
            [0, -1, 1],
            Positions(
                $"{{ use: vary, with: {ToGlobalBest} }}",
                [
                    [5],
                    [9],
                    [1],
                ]
            )
        );
        Assert.Equal(
            [0, -2.25, -0.25],
            Positions(
                $"{{ use: vary, with: {ToGlobalBest}, batch: 1 }}",
                [
                    [5],
                    [9],
                    [1],
                ]
            )
        );
    }

    [Theory, InlineData("always", -2.5, -5), InlineData("if-not-worse", -2.5, 4), InlineData("if-better", 2.5, 4)]
    public void Acceptance_decides_on_ties_and_losses(string accept, double tie, double loss) =>
        Assert.Equal(
            [tie, loss],
            Positions(
                $"{{ use: vary, with: reinitialize, accept: {accept} }}",
                [
                    [2.5],
                    [4],
                ],
                [0.375, 0.25]
            )
        );

    [Fact]
    public void Split_and_repeat_work_on_their_group_alone() =>
        Assert.Equal(
            [5 / 16.0, 9, 0],
            Positions(
                $"{{ use: split, by: {{ use: by-index, sizes: 1 }}, groups: [{{ use: repeat, times: 2, steps: {{ "
                    + $"use: vary, with: {ToGlobalBest} }} }}, []] }}",
                [
                    [5],
                    [9],
                    [0],
                ]
            )
        );

    [Fact]
    public void Velocities_are_drawn_as_shares_of_the_range_or_in_its_units()
    {
        using var bench = new Workbench([0, 0]);
        bench.Script([0.25, 0.75, 0.25, 0.75]);
        bench.Build<Step>("{ use: draw-velocities, to: 0.5 }").Apply(bench.Population.All);
        Assert.Equal(
            [
                [-5, 5],
            ],
            Workbench.Values(bench.Population.Velocity)
        );
        bench.Build<Step>("{ use: draw-velocities, from: 0, to: 1, absolute: true }").Apply(bench.Population.All);
        Assert.Equal(
            [
                [0.25, 0.75],
            ],
            Workbench.Values(bench.Population.Velocity)
        );
    }

    [Fact]
    public void Resampling_keeps_the_best_of_old_and_new()
    {
        // The points lie on y = 2x, with mean (4, 8) and σ = (1, 2), so the second normal of each sample has no effect.
        Assert.Equal(
            [3, 6, 2, 4, 0, 0],
            Positions(
                "{ use: resample-multinormal, of: position }",
                [
                    [3, 6],
                    [4, 8],
                    [5, 10],
                ],
                normals: [-2, 7, 0.4, 7, -1, 7]
            ),
            Close.Enough
        );
    }

    [Fact]
    public void A_lost_direction_is_searched()
    {
        // On y = x with σ = 1 and a standardised range of 2, the trial lies (2 − 1.5)·2 from the mean (1, 1), across
        // the line.
        var points = Positions(
            "{ use: restore-dimensions, of: position, tolerated: 0 }",
            [
                [0, 0],
                [1, 1],
                [2, 2],
            ],
            normals: [-1.5]
        );
        Assert.Equal([1 - Math.Sqrt(0.5), 1 + Math.Sqrt(0.5)], points[4..].Order(), Close.Enough);
        Assert.Equal(
            [0, 0, 1, 1, 2, 2],
            Positions(
                "{ use: restore-dimensions, of: position }",
                [
                    [0, 0],
                    [1, 1],
                    [2, 2],
                ]
            )
        );
    }

    // In one dimension the centroid is the best point, and the other is the worst.
    [Theory, InlineData(5, 7, 1), InlineData(2, 5, -1), InlineData(1, 4, -0.5), InlineData(1, -2, -0.5)]
    public void A_simplex_step_expands_reflects_or_contracts(double best, double worst, double replacement) =>
        Assert.Equal(
            [best, replacement],
            Positions(
                "{ use: competitive-simplex, of: position }",
                [
                    [best],
                    [worst],
                ]
            )
        );

    [Fact]
    public void A_failed_contraction_draws_around_the_centroid()
    {
        // Both 0 and the midpoint 1.5 are worse than the worst. The variance of 1 and 2 is ½, so the deviation is √2.
        using var bench = new Workbench(
            new TestProblem(Variable.Box(1, -9, 9), (x, _) => x[0] is 1 or 2 ? x[0] : 9),
            100,
            [1],
            [2]
        );
        bench.Script(normals: [2]);
        bench.Build<Step>("competitive-simplex").Apply(bench.Population.All);
        Assert.Equal(1 + (2 * Math.Sqrt(2)), bench.Population.PersonalBest[1].Values[0], Close.Enough);
    }

    private static double[] Positions(string step, double[][] start, double[] uniforms = null, double[] normals = null)
    {
        using var bench = new Workbench(start);
        bench.Script(uniforms, normals);
        bench.Build<Step>(step).Apply(bench.Population.All);
        return [.. Workbench.Values(bench.Population.Position.Rows).SelectMany(point => point)];
    }
}
