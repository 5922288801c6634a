namespace Swarm.Framework.Tests;

/// <summary>What the command does, from C#.</summary>
public sealed class ExperimentTests : IDisposable
{
    private static readonly ProblemDefinition Line = new([new Variable("x", 0, 8)]) { Name = "line" };

    private readonly TempFolder _folder = new();
    private readonly Optimizer _optimizer = new(
        new OptimizerOptions()
            .AddComponent<Halve>()
            .AddProblem(Line, x => new Evaluation(x[0]))
            .AddRecipe("halving", "{ population: { size: 1 }, steps: [{ use: vary, with: halve }] }")
    );

    public void Dispose()
    {
        _optimizer.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void An_experiment_of_the_applications_own_parts_runs_and_gives_statistics_and_a_report()
    {
        var experiment = _optimizer.Plan(
            new ExperimentDefinition("trial", ["halving", "random-search"], ["line"]).With("runs", 9).With("budget", 21)
        );
        using var results = experiment.Run(new() { Folder = _folder.Path });

        // Twenty halvings of a start within 0 and 8.
        var values = results.Runs.Where(run => run.Algorithm == "halving").Select(run => run.Value).Order().ToList();
        Assert.All(values, value => Assert.InRange(value, double.Epsilon, 8.0 / (1 << 20)));
        var cell = results.Statistics.Single(cell => cell.Algorithm == "halving");
        Assert.Equal((9, values[0], values[4], values[8]), (cell.Runs, cell.Best, cell.Median, cell.Worst));
        Assert.Equal((1, 0, 0), results.Compare("halving", "random-search"));
        Assert.Contains("halving", File.ReadAllText(results.Report));

        using var again = experiment.Open(new() { Folder = _folder.Path });
        Assert.Equal((18, 0), (again.Stored, again.Missing));
    }

    [Theory]
    [InlineData("minimize: x\nbest-known: 6", "beats the best known value, 6")]
    [InlineData("maximize: 1e-9*x\nbest-known: 1e-10", "beats the best known value, 1E-10")]
    [InlineData("minimize: x\nconstraints: [(x - 1)^8 == 1e-6*x]", "holds only because its quantities are small")]
    [InlineData("minimize: x\nbest-known: 6\nnoisy: true", null)]
    [InlineData("minimize: x\nbest-known: 1", null)]
    public void The_best_run_gets_the_warnings_of_a_single_search(string problem, string? warning)
    {
        _folder.Write("p.yaml", $"variables: [{{ name: x, min: 1, max: 2 }}]\n{problem}");
        var file = _folder.Write("e.yaml", "algorithms: [random-search]\nproblems: [./p.yaml]\nruns: 2\nbudget: 20");
        var experiment = _optimizer.Plan(ExperimentDefinition.FromFile(file));

        // The second time, there is nothing to run.
        for (var time = 0; time < 2; time++)
        {
            using var results = experiment.Run(new() { Folder = _folder.PathOf("out") });
            Assert.Equal(warning is null ? 0 : 1, results.Warnings.Count);
            Assert.All(results.Warnings, text => Assert.Contains(warning, text));
            Assert.Contains(warning ?? "", File.ReadAllText(results.Report));
        }
    }

    [Fact]
    public void An_observer_that_comes_after_the_runs_is_warned_of()
    {
        List<string> Run(string folder, string observers)
        {
            var (warnings, text) = (new List<string>(), "algorithms: [de]\nproblems: [line]\nruns: 1\nbudget: 200\n");
            _optimizer
                .Plan(ExperimentDefinition.FromYaml(text + observers))
                .Run(new() { Folder = _folder.PathOf(folder), OnWarning = warnings.Add })
                .Dispose();
            return warnings;
        }

        Assert.Empty(Run("late", ""));
        Assert.Contains("no notes of diversity", Assert.Single(Run("late", "observe: diversity")));
        Assert.Single(Run("late", "observe: diversity"));
        Assert.Empty(Run("early", "observe: diversity"));
        Assert.Empty(Run("early", "observe: [diversity]"));
        Assert.Contains("no notes of leader,", Assert.Single(Run("early", "observe: [diversity, leader]")));
    }

    [Fact]
    public void All_faults_of_a_definition_come_at_once()
    {
        var definition = new ExperimentDefinition("trial", ["psoo"], ["lien"]).With("rnus", 3);
        var message = Assert.Throws<InputException>(() => _optimizer.Plan(definition)).Message;
        Assert.All(["'pso'", "'line'", "'runs'"], name => Assert.Contains($"Did you mean {name}?", message));
    }

    [Fact]
    public void A_recipe_as_text_takes_parameters_and_shows_each_generation()
    {
        var seen = new List<(int Members, long Evaluations)>();
        var options = new SolveOptions
        {
            Recipe = "{ parameters: { n: 2 }, population: { size: $n }, steps: [{ use: vary, with: halve }] }",
            Parameters = new Dictionary<string, object> { ["n"] = 5 },
            Budget = 22,
        };
        var watched = options with { OnGeneration = (run, best) => seen.Add((run.Population.Count, best.Evaluations)) };
        Assert.Equal(Solve(options), Solve(watched));
        Assert.Equal([(5, 10), (5, 15), (5, 20)], seen);

        string Solve(SolveOptions how) => _optimizer.Minimize(x => x[0], [0], [8], how).ToJson();
    }

    [Component("halve", "Halves the first coordinate.")]
    internal sealed class Halve : Variation
    {
        public override void Apply(Batch batch)
        {
            foreach (var member in batch.Members)
            {
                batch.Candidates[member].Values[0] /= 2;
            }
        }
    }
}
