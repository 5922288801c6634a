using Microsoft.Extensions.DependencyInjection;

namespace Swarm.Framework.Tests;

public sealed class OptimizerTests
{
    private static readonly Optimizer Shared = new();
    private static readonly SolveOptions Short = new() { Budget = 2000 };

    // The nearest point to (2.6, 1) with x + y ≤ 3 and a whole x is (2, 1), at a squared distance of 0.36.
    private static readonly ProblemDefinition Nearest = new([
        new Variable("x", 0, 9) { IsInteger = true },
        new Variable("y", -5, 5),
    ])
    {
        Inequalities = 1,
    };

    [Fact]
    public void A_lambda_is_minimised_or_maximised_within_bounds()
    {
        var low = Shared.Minimize(x => Math.Pow(x[0] - 1, 2) + x[1], [-5, 2], [5, 3]);
        Assert.Equal(StopReason.Finished, low.Stop);
        Assert.InRange(low.Evaluations, 10, 5000);
        Assert.Equal([1, 2], low.Point.Select(x => Math.Round(x, 6)));
        Assert.Equal(1 / Math.E, Shared.Maximize(x => x[0] * Math.Exp(-x[0]), [0], [10], Short).Value, 10);
    }

    [Fact]
    public void Constraints_and_integers_hold_and_workers_change_nothing()
    {
        var solution = Shared.Solve(Nearest, Evaluate, Short);
        Assert.Equal((true, 2), (solution.Feasible, solution.Variables["x"]));
        Assert.Equal(0.36, solution.Value, 1e-8);
        Assert.Equal(solution.ToJson(), Shared.Solve(Nearest, Evaluate, Short with { Workers = 3 }).ToJson());
    }

    [Fact]
    public void Workers_evaluate_at_the_same_time()
    {
        using var meeting = new Barrier(3);
        var options = new SolveOptions
        {
            Algorithm = "de",
            Budget = 3,
            Workers = 3,
        };
        Assert.Equal(
            0,
            Shared
                .Minimize(_ => meeting.SignalAndWait(TimeSpan.FromMinutes(1)) ? 0 : double.NaN, [0], [1], options)
                .FailedEvaluations
        );
    }

    [Fact]
    public void Cancellation_returns_the_best_so_far_and_progress_ends_with_it()
    {
        using var cancellation = new CancellationTokenSource();
        var (values, reports) = (new List<double>(), new Reports());
        var solution = Shared.Minimize(
            x =>
            {
                values.Add(x[0]);
                if (values.Count == 30)
                {
                    cancellation.Cancel();
                }

                return x[0];
            },
            [0],
            [1],
            new SolveOptions { Progress = reports },
            cancellation.Token
        );
        Assert.Equal((StopReason.Cancelled, 30, values.Min()), (solution.Stop, solution.Evaluations, solution.Value));
        Assert.Equal((30, values.Min()), (reports[^1].Evaluations, reports[^1].Value));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void What_the_objective_throws_passes_on(int workers) =>
        Assert.Throws<DivideByZeroException>(() =>
            Shared.Minimize(_ => throw new DivideByZeroException(), [0], [1], Short with { Workers = workers })
        );

    [Fact]
    public void Bad_input_is_refused_before_any_evaluation()
    {
        static string Refusal(double[] upper, SolveOptions options = null) =>
            Assert
                .Throws<InputException>(() =>
                    Shared.Minimize(_ => throw new InvalidOperationException(), [0], upper, options)
                )
                .Message;
        Assert.Contains("above its upper bound", Refusal([-1]));
        Assert.Contains("1 lower bounds but 2", Refusal([1, 1]));
        Assert.Contains("Did you mean 'pso'?", Refusal([1], new() { Algorithm = "psoo" }));
        Assert.Contains("Budget: It must be", Refusal([1], new() { Budget = 0 }));
    }

    [Fact]
    public void Ask_and_tell_is_the_same_search()
    {
        using var search = Shared.Start(Nearest, Short);
        while (search.Ask() is { Count: > 0 } points)
        {
            search.Tell(points.Select(Evaluate));
        }

        Assert.Equal(Shared.Solve(Nearest, Evaluate, Short).ToJson(), search.Finish().ToJson());
    }

    [Fact]
    public void Ask_and_tell_survives_a_callers_mistakes_and_can_end_early()
    {
        using var search = Shared.Start(Nearest, new SolveOptions { Algorithm = "de" });
        Assert.Throws<InvalidOperationException>(() => search.Tell([]));
        var points = search.Ask();
        Assert.Equal(points, search.Ask());
        Assert.Throws<ArgumentException>(() => search.Tell([new Evaluation(1, 0)]));
        Assert.Throws<ArgumentException>(() => search.Tell(points.Select(_ => new Evaluation(1))));
        search.Tell(points.Select((_, i) => i == 0 ? Evaluation.Failed("no licence") : new Evaluation(i, 0)));

        var solution = search.Finish();
        Assert.Equal(
            (StopReason.Cancelled, points.Count, 1, "no licence"),
            (solution.Stop, solution.Evaluations, solution.Value, solution.LastFailure)
        );
        Assert.Equal(points[1], solution.Point);
        Assert.Empty(search.Ask());
    }

    [Fact]
    public void AddSwarm_gives_one_optimizer_with_the_recipes_of_further_folders()
    {
        using var folder = new TempFolder();
        folder.Write("mine.yaml", "population: { size: 5 }\nsteps: [{ use: vary, with: [reinitialize] }]");
        using var services = new ServiceCollection()
            .AddSwarm()
            .AddSwarm(options => options.PluginFolders.Add(folder.Path))
            .BuildServiceProvider();
        var optimizer = Assert.Single(services.GetServices<Optimizer>());
        var solution = optimizer.SolveFile(
            Repository.PathOf("samples/problems/can.yaml"),
            Short with
            {
                Algorithm = "mine",
                Target = 400,
            }
        );
        Assert.Equal(("mine", StopReason.Target), (solution.Algorithm, solution.Stop));
    }

    [Fact]
    public void The_library_brings_nothing_that_only_the_command_needs() =>
        Assert.DoesNotMatch(
            @"CommandLine|Spectre|NuGet\.Protocol",
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Swarm.Framework.Tests.deps.json"))
        );



    private static Evaluation Evaluate(double[] x) =>
        new(Math.Pow(x[0] - 2.6, 2) + Math.Pow(x[1] - 1, 2), x[0] + x[1] - 3);

    private sealed class Reports : List<SolveProgress>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value);
    }
}
