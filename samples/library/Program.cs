using Microsoft.Extensions.DependencyInjection;
using Swarm.Framework;
using Swarm.Sdk;

// A function within bounds.
using var optimizer = new Optimizer();
var best = optimizer.Minimize(
    x => Math.Pow(1 - x[0], 2) + 100 * Math.Pow(x[1] - x[0] * x[0], 2),
    lower: [-5, -5],
    upper: [5, 5]
);
Console.WriteLine($"Rosenbrock: {best}");

// Names, an integer and a constraint, which holds where it is at most 0.
var can = new ProblemDefinition([
    new Variable("radius", 1, 10),
    new Variable("height", 1, 20),
    new Variable("ribs", 0, 6) { IsInteger = true },
])
{
    Inequalities = 1,
};
static Evaluation Evaluate(double[] x) =>
    new(2 * Math.PI * x[0] * (x[0] + x[1]) + Math.Pow(x[2] - 2, 2), 330 - Math.PI * x[0] * x[0] * x[1]);
Console.WriteLine($"Can: {optimizer.Solve(can, Evaluate)}");

// Two objectives.
var beam = new ProblemDefinition([new Variable("width", 10, 50), new Variable("height", 10, 100)])
{
    Goals = [new("mass"), new("sag")],
};
var tradeOffs = optimizer.Solve(beam, x => Evaluation.Of([7.85e-3 * x[0] * x[1], 2e7 / (x[0] * Math.Pow(x[1], 3))]));
Console.WriteLine($"Front: {tradeOffs.Front.Count} points");

// A model fitted to data.
double[] t = [0, 5, 10, 15, 20, 30, 45, 60];
double[] y = [88.2, 72.9, 61.9, 52.4, 45.9, 35.8, 28.2, 24.2];
var fit = optimizer.Fit((p, x) => p[0] + p[1] * Math.Exp(-p[2] * x), t, y, start: [20, 50, 0.1]);
Console.WriteLine($"Rate: {fit.Variables["p3"]} ± {fit.StandardErrors["p3"]}");

// Ask and tell, for a caller that runs its own evaluations.
using var search = optimizer.Start(can, new SolveOptions { Budget = 2000 });
while (search.Ask() is { Count: > 0 } points)
{
    search.Tell(points.Select(Evaluate));
}

Console.WriteLine($"Ask and tell: {search.Finish()}");

// From an application's services, with progress and cancellation.
using var services = new ServiceCollection().AddSwarm().BuildServiceProvider();
using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(30));
var options = new SolveOptions
{
    Algorithm = "pso",
    Progress = new Progress<SolveProgress>(now => Console.Error.WriteLine(now)),
};
var peak = services
    .GetRequiredService<Optimizer>()
    .Maximize(x => x[0] * Math.Exp(-x[0]), [0], [10], options, patience.Token);
Console.WriteLine($"Peak: {peak}");
