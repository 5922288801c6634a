using Swarm.Hosting;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;
using Swarm.Solving.Searching;

namespace Swarm.Framework;

/// <summary>
/// Solves problems and plans experiments. It loads the plugins once, so keep one for the application; any number of
/// threads may use it. Bad input throws an <see cref="InputException"/> before anything is evaluated, and what an
/// objective throws passes on. Cancellation does not throw: it ends the search with the best point so far.
/// </summary>
public sealed partial class Optimizer : IDisposable
{
    private readonly SwarmHost _host;

    /// <summary>Loads the built-in plugins, and any that the options name.</summary>
    public Optimizer(OptimizerOptions? options = null)
    {
        options ??= new OptimizerOptions();
        _host = new SwarmHost(options.ToHost());
        Experiments = options.Experiments.ToDictionary(StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The components, problems and recipes that it has loaded.</summary>
    public ComponentCatalogue Catalogue => field ??= new(_host.Catalogue);

    /// <summary>The benchmark data that its plugins need.</summary>
    public BenchmarkData Data => field ??= new(_host);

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
    ) => Run(CallersProblem.Plan(problem, CallersProblem.PointByPoint(evaluate)), options, cancellation);

    /// <summary>
    /// Solves a problem file, as <c>swarm solve</c> does. A file can name a program to run, so trust it as you would a
    /// script.
    /// </summary>
    public Solution SolveFile(string path, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        using var search = Settings.NamesFile(path)
            ? Prepare(path, options)
            : throw new InputException(new SourceLocation(path), "A problem file's name ends in .yaml, .yml or .json.");
        return search.Run(cancellation);
    }

    /// <summary>Checks a search of a problem of the catalogue or of a file, without starting it.</summary>
    /// <param name="problem">Its id, or the path of its file.</param>
    /// <param name="options">How to search.</param>
    /// <param name="problemOptions">Values for the problem's options, such as <c>dimension</c>.</param>
    public PreparedSearch Prepare(
        string problem,
        SolveOptions? options = null,
        IReadOnlyDictionary<string, object>? problemOptions = null
    )
    {
        var faults = new Faults();
        var request = (options ?? new()).ToRequest(_host, PlanProblem(problem, problemOptions, faults), faults);
        return new PreparedSearch(new Solver(_host, request), request, options?.Progress);
    }

    /// <summary>
    /// Builds a problem of the catalogue or of a file, with values for its options, to evaluate points of it.
    /// </summary>
    public ProblemInstance OpenProblem(string problem, IReadOnlyDictionary<string, object>? problemOptions = null)
    {
        var faults = new Faults();
        var plan = PlanProblem(problem, problemOptions, faults);
        faults.ThrowIfAny();
        var (instance, scope) = _host.Instantiate(plan!);
        return new ProblemInstance(instance, scope, faults.Warnings);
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
            evaluate => SolverOf(CallersProblem.Plan(problem with { Expensive = true }, evaluate), options),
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
        using var solver = SolverOf(plan, options);
        return Solution.Of(solver.Run(cancellation), options?.Progress);
    }

    private Solver SolverOf(ProblemPlan plan, SolveOptions? options) =>
        new(_host, (options ?? new()).ToRequest(_host, plan, new Faults()));

    /// <summary>Null if there were faults.</summary>
    private ProblemPlan? PlanProblem(string idOrPath, IReadOnlyDictionary<string, object>? options, Faults faults)
    {
        var node = Extension.Merge(
            Overrides.Mapping(options ?? new Dictionary<string, object>(), "ProblemOptions", faults),
            Settings.Text(idOrPath, idOrPath).AsNode
        );
        var plans = _host.PlanProblems(node, faults);
        if (plans.Count > 1)
        {
            faults.Add(node.Location, $"This stands for {plans.Count} problems, not one.");
        }

        return plans is [var only] ? only : null;
    }
}
