using Swarm.Hosting;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;
using Swarm.Solving.Searching;

namespace Swarm.Framework;

/// <summary>
/// Solves problems. It loads the plugins once, so keep one for the application; any number of threads may use it. Bad
/// input throws an <see cref="InputException"/> before anything is evaluated, and what an objective throws passes on.
/// Cancellation does not throw: it ends the search with the best point so far.
/// </summary>
public sealed class Optimizer : IDisposable
{
    private readonly SwarmHost _host;

    /// <summary>Loads the built-in plugins, and any that the options name.</summary>
    public Optimizer(OptimizerOptions? options = null)
    {
        var builtIn = options?.BuiltInPluginFolder ?? Path.Combine(AppContext.BaseDirectory, "swarm-plugins");
        _host = Directory.Exists(builtIn)
            ? new SwarmHost(
                new HostOptions
                {
                    BuiltInPlugins = builtIn,
                    PluginFolders = [.. options?.PluginFolders ?? []],
                    DataFolder = options?.DataFolder,
                }
            )
            : throw new DirectoryNotFoundException(
                $"Swarm's plugins are not in {builtIn}. The build puts that folder beside the application: deploy "
                    + "it too."
            );
    }

    /// <summary>
    /// Finds the least value of a function within bounds. NaN or an infinity marks a point where it is undefined.
    /// </summary>
    public Solution Minimize(
        Func<double[], double> objective,
        IReadOnlyList<double> lower,
        IReadOnlyList<double> upper,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    ) => WithinBounds(objective, new ProblemDefinition(Box(lower, upper)), options, cancellation);

    /// <summary>Finds the greatest value of a function within bounds.</summary>
    public Solution Maximize(
        Func<double[], double> objective,
        IReadOnlyList<double> lower,
        IReadOnlyList<double> upper,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    ) => WithinBounds(objective, new ProblemDefinition(Box(lower, upper)) { Maximize = true }, options, cancellation);

    /// <summary>Solves a problem that may have named and integer variables, constraints and starting points.</summary>
    /// <param name="problem">All but the way to evaluate.</param>
    /// <param name="evaluate">Gives the value and the constraints of a point. The array is its own to keep.</param>
    /// <param name="options">How to search.</param>
    /// <param name="cancellation">Ends the search.</param>
    public Solution Solve(
        ProblemDefinition problem,
        Func<double[], Evaluation> evaluate,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(evaluate);
        var plan = CallersProblem.Plan(
            problem,
            batch =>
            {
                for (var i = 0; i < batch.Count; i++)
                {
                    batch.Cancellation.ThrowIfCancellationRequested();
                    evaluate([.. batch.Points[i].Values]).CopyTo(batch, i);
                }
            }
        );
        return Run(plan, options, cancellation);
    }

    /// <summary>
    /// Solves a problem file, as <c>swarm solve</c> does. A file can name a program to run, so trust it as you would a
    /// script.
    /// </summary>
    public Solution SolveFile(string path, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var faults = new Faults();
        var plans = Settings.NamesFile(path)
            ? _host.PlanProblems(new Setting(new SourceLocation(path)) { Text = path }, faults)
            : throw new InputException(new SourceLocation(path), "A problem file's name ends in .yaml, .yml or .json.");
        faults.ThrowIfAny();
        return Run(
            plans is [var only]
                ? only
                : throw new InputException(
                    new SourceLocation(path),
                    $"This stands for {plans.Count} problems, not one."
                ),
            options,
            cancellation
        );
    }

    /// <summary>
    /// Starts a search whose points the caller evaluates. Its default budget is the small one of expensive problems.
    /// </summary>
    public AskTellSearch Start(
        ProblemDefinition problem,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        if (options is { Workers: not 1 } or { JournalFolder: not null })
        {
            throw new InputException(
                "With ask and tell the caller evaluates and keeps the results, so Workers and JournalFolder do not "
                    + "apply."
            );
        }

        return new AskTellSearch(
            evaluate => Prepare(CallersProblem.Plan(problem with { Expensive = true }, evaluate), options),
            options?.Progress,
            cancellation
        );
    }

    /// <summary>Lets go of the plugins' services. End all searches first.</summary>
    public void Dispose() => _host.Dispose();

    private static Variable[] Box(IReadOnlyList<double> lower, IReadOnlyList<double> upper) =>
        lower.Count == upper.Count
            ? [.. lower.Select((least, j) => new Variable($"x{j + 1}", least, upper[j]))]
            : throw new InputException($"There are {lower.Count} lower bounds but {upper.Count} upper ones.");

    private Solution WithinBounds(
        Func<double[], double> objective,
        ProblemDefinition problem,
        SolveOptions? options,
        CancellationToken cancellation
    )
    {
        ArgumentNullException.ThrowIfNull(objective);
        return Solve(problem, x => new Evaluation(objective(x)), options, cancellation);
    }

    private Solution Run(ProblemPlan plan, SolveOptions? options, CancellationToken cancellation)
    {
        using var solver = Prepare(plan, options);
        return Solution.Of(solver.Run(cancellation), options?.Progress);
    }

    private Solver Prepare(ProblemPlan plan, SolveOptions? options) =>
        new(_host, (options ?? new()).ToRequest(_host, plan));
}
