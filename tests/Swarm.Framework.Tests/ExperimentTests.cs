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
