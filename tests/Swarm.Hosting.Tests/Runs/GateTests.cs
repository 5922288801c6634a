using Swarm.Framework;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Runs;
using Swarm.Results;

namespace Swarm.Hosting.Tests.Runs;

public class GateTests
{
    private static readonly TestProblem Identity = new(Variable.Box(1, -100, 100), (x, _) => x[0]);

    [Fact]
    public void A_batch_is_cut_at_the_budget()
    {
        var result = Run(
            Identity,
            3,
            [
                [5],
                [4],
                [3],
                [2],
            ]
        );
        Assert.Equal((3, 3.0, StopReason.Budget), (result.Evaluations, result.Value, result.Stop));
    }

    [Fact]
    public void The_problem_sees_points_clamped_and_rounded()
    {
        var seen = new List<double[]>();
        var problem = new TestProblem(
            [new("a", 0, 1), new("n", -0.5, 3.7) { IsInteger = true }],
            (x, _) =>
            {
                seen.Add(x.ToArray());
                return x[1];
            }
        );
        var result = Run(
            problem,
            3,
            [
                [7, 1.5],
                [double.NaN, 3.6],
                [0.5, -0.4],
            ]
        );
        Assert.Equal(
            [
                [1, 2],
                [0, 3],
                [0.5, 0],
            ],
            seen
        );
        Assert.False(double.IsNegative(result.Point[1]));
    }

    [Fact]
    public void Results_that_are_not_finite_rank_last_and_are_counted()
    {
        var problem = new TestProblem(
            Variable.Box(1, 0, 9),
            (x, g) =>
            {
                g[0] = x[0] == 4 ? double.NaN : 1;
                return x[0] switch
                {
                    1 => double.NaN,
                    2 => double.NegativeInfinity,
                    _ => x[0],
                };
            },
            1
        );
        var result = Run(
            problem,
            4,
            [
                [1],
                [2],
                [4],
                [8],
            ]
        );
        Assert.Equal((8.0, 1.0, 3), (result.Value, result.Violation, result.FailedEvaluations));
    }

    [Fact]
    public void The_best_follows_the_feasibility_rules()
    {
        // Feasible means x ≥ 2 and |x − 3| ≤ 1e-4.
        var problem = new TestProblem(
            Variable.Box(1, 0, 9),
            (x, g) =>
            {
                (g[0], g[1]) = (2 - x[0], x[0] - 3);
                return x[0];
            },
            1,
            1
        );
        Assert.Equal(
            1 + 2 - 1e-4,
            Run(
                problem,
                2,
                [
                    [0],
                    [1],
                ]
            ).Violation,
            1e-12
        );
        Assert.Equal(
            2.99995,
            Run(
                problem,
                4,
                [
                    [0],
                    [3],
                    [2.99995],
                    [2.9],
                ]
            ).Value
        );
    }

    [Fact]
    public void A_maximised_value_keeps_its_sign_and_its_target()
    {
        var problem = new TestProblem(Variable.Box(1, 0, 9), (x, _) => x[0], maximize: true);
        var result = Run(
            problem,
            9,
            [
                [1],
                [5],
                [2],
                [7],
                [9],
            ],
            target: 6
        );
        // The fifth point is evaluated in the same batch, so it counts, but the search has ended before it.
        Assert.Equal((7.0, 5, StopReason.Target), (result.Value, result.Evaluations, result.Stop));
        Assert.Equal([new(1, 1, 0), new(2, 5, 0), new(4, 7, 0)], result.Trace);
    }

    [Fact]
    public void The_trace_is_small_but_exact_at_the_checkpoints()
    {
        var trace = Run(Identity, 100_000, [.. Enumerable.Range(1, 100_000).Select(k => new[] { -k / 1000.0 })]).Trace;
        Assert.InRange(trace.Count, 50, 130);
        foreach (var checkpoint in new[] { 1, 10, 1000, 2000, 3000, 5000, 10_000, 50_000, 100_000 })
        {
            Assert.Equal(-checkpoint / 1000.0, trace.Last(point => point.Evaluations <= checkpoint).Value);
        }
    }

    [Fact]
    public void Steps_are_credited_with_their_evaluations_and_new_bests()
    {
        var calls = 0;
        var problem = new TestProblem(Variable.Box(1, 0, 1), (_, _) => ++calls is 5 or 6 or 9 ? -calls : 0);
        var result = TestHost.Run(
            "{ population: { size: 2 }, steps: [{ use: vary, with: levy-flight }, { use: repeat, label: mine, "
                + "times: 1, steps: { use: vary, with: reinitialize } }] }",
            problem,
            11
        );
        Assert.Equal([new("start", 2, 1), new("vary: levy-flight", 5, 0), new("mine", 4, 3)], result.Steps);
    }

    [Fact]
    public void A_recipe_that_evaluates_nothing_is_stopped()
    {
        var error = Assert.Throws<InvalidOperationException>(() =>
            TestHost.Run(
                "{ population: { size: 2 }, steps: [{ use: copy, from: position, into: personal-best }] }",
                Identity,
                100
            )
        );
        Assert.Contains("evaluated nothing", error.Message);
    }

    [Fact]
    public void Cancelling_inside_a_batch_keeps_the_finished_points()
    {
        using var stop = new CancellationTokenSource();
        var calls = 0;
        var problem = new TestProblem(
            Variable.Box(1, 0, 1),
            (_, _) =>
            {
                if (++calls == 3)
                {
                    stop.Cancel();
                }

                return -calls;
            }
        );
        var result = TestHost.Host.Run(TestHost.Request("pso", problem, 1000), stop.Token);
        Assert.Equal(
            (StopReason.Cancelled, 3, -3.0, 0),
            (result.Stop, result.Evaluations, result.Value, result.FailedEvaluations)
        );
    }

    // From Python's hashlib.
    [Fact]
    public void Seeds_never_change() => Assert.Equal(4988427910885767UL, Seeds.OfRun(1, "cec2017/f5", 30, 2));

    private static RunResult Run(TestProblem problem, long budget, double[][] points, double? target = null) =>
        TestHost.Host.Run(
            new RunRequest(
                new AlgorithmPlan("visit", new FactoryBlueprint(_ => new Visit(points), "visit")),
                problem,
                budget,
                1
            )
            {
                Target = target,
            }
        );

    private sealed class Visit(double[][] coordinates) : Algorithm
    {
        public override void Search(RunContext run)
        {
            var points = new Points(run, coordinates.Length);
            Workbench.Fill(points.Rows, coordinates);
            run.Evaluate(points);
        }
    }
}
