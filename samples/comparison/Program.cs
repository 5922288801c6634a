using Swarm.Framework;
using Swarm.Sdk;

// A component, a recipe and a problem of this program's own, without a DLL.
var valley = new ProblemDefinition(Variable.Box(2, -5, 5)) { Name = "valley" };
using var optimizer = new Optimizer(
    new OptimizerOptions()
        .AddComponent<Jitter>()
        .AddRecipe("climber", "{ population: { size: 10 }, steps: [{ use: vary, with: jitter, accept: if-better }] }")
        .AddProblem(valley, x => new Evaluation(Math.Pow(1 - x[0], 2) + 100 * Math.Pow(x[1] - x[0] * x[0], 2)))
);

// An experiment, its statistics and its report.
var definition = new ExperimentDefinition("climbing", algorithms: ["climber", "de"], problems: ["valley"])
    .With("runs", 10)
    .With("budget", 5000);
using var results = optimizer.Plan(definition).Run();
foreach (var cell in results.Statistics)
{
    Console.WriteLine($"{cell.Algorithm} on {cell.Problem}: median {cell.Median:G3}");
}

Console.WriteLine($"{results.Headline} See {results.Report}");

// A recipe as text, with a parameter set, watched at each generation.
var options = new SolveOptions
{
    Recipe = "{ extends: de, parameters: { crossover: 0.2 } }",
    Parameters = new Dictionary<string, object> { ["size"] = 20 },
    Budget = 100,
    OnGeneration = (run, best) => Console.WriteLine($"Generation {run.Generation}: {best.Value:G3}"),
};
optimizer.Minimize(x => x.Sum(Math.Abs), lower: [-1, -1], upper: [2, 2], options);
