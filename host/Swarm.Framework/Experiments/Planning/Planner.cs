using Swarm.Experiments.Slurm;
using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;
using Swarm.Results;

namespace Swarm.Experiments.Planning;

/// <summary>
/// Checks a whole experiment, composing every algorithm on every problem once, so that no run can meet bad input.
/// </summary>
internal static class Planner
{
    public const int MaxCells = 100_000;
    public const long MaxRuns = 10_000_000;

    /// <exception cref="InputException">With all the faults that were found.</exception>
    public static ExperimentPlan Plan(SwarmHost host, string path, IEnumerable<string> assignments)
    {
        var faults = new Faults();
        return Plan(host, Overrides.Apply(YamlReader.ReadFile(path, faults), assignments, faults), faults);
    }

    /// <inheritdoc cref="Plan(SwarmHost, string, IEnumerable{string})"/>
    public static ExperimentPlan Plan(SwarmHost host, Setting source, Faults faults)
    {
        var file = new Binder(host.Catalogue, new BindingScope(), faults).Read<ExperimentFile>(
            source,
            "the experiment"
        );
        var algorithms = AlgorithmEntries.Expand(host, Entries(source, "algorithms", faults), faults);
        var problems = ProblemEntries.Expand(host, file, Entries(source, "problems", faults), faults);
        SlurmSettings.CheckOptions(source["slurm"]?["options"], faults);
        var cells = (long)algorithms.Count * problems.Count;
        var runs = algorithms.Sum(algorithm => (long)(algorithm.Runs ?? file.Runs)) * problems.Count;
        if (cells > MaxCells || runs > MaxRuns)
        {
            faults.Add(
                source.Location,
                $"The experiment has {cells} pairs of algorithm and problem and {runs} runs; the limits are "
                    + $"{MaxCells} and {MaxRuns}."
            );
            faults.ThrowIfAny();
        }

        var planned = algorithms
            .SelectMany(algorithm => CellsOf(host, algorithm, problems, algorithm.Runs ?? file.Runs, faults))
            .ToList();
        var binder = new Binder(host.Catalogue, new BindingScope(), faults);
        Blueprint[] observers = [.. (file.Observe?.AsList ?? []).Select(node => binder.Bind(node, typeof(Observer)))];
        var timeLimit = file.TimeLimit is { } time
            ? faults.Try<TimeSpan?>(time.Location, () => Durations.Read(time))
            : null;

        faults.ThrowIfAny();
        var facts = problems.ToDictionary(
            problem => (problem.Label, problem.Plan.Dimension),
            problem => ProblemFacts.Of(host, problem.Plan, timeLimit, observers.Length > 0)
        );
        List<PlannedCell> completed =
        [
            .. planned.Select(cell =>
                cell with
                {
                    Facts = facts[(cell.Key.Problem, cell.Key.Dimension)],
                    Observers = observers,
                }
            ),
        ];
        return new ExperimentPlan(
            file,
            source,
            file.Name ?? Path.GetFileNameWithoutExtension(source.Location.File),
            completed
        )
        {
            Warnings = faults.Warnings,
        };
    }

    private static IReadOnlyList<Setting> Entries(Setting source, string key, Faults faults)
    {
        if (source[key] is { AsList.Count: 0 } empty)
        {
            faults.Add(empty.Location, $"'{key}' is empty. 'swarm list {key}' shows what there is.");
        }

        return source[key]?.AsList ?? [];
    }

    private static IEnumerable<PlannedCell> CellsOf(
        SwarmHost host,
        LabelledAlgorithm algorithm,
        IReadOnlyList<LabelledProblem> problems,
        int runs,
        Faults faults
    )
    {
        if (problems.Count == 0)
        {
            // No problem was sound, but the algorithm's own faults belong in the same list.
            algorithm.Choice.Bind(host.Catalogue, dimension: 10, budget: 100_000, faults);
        }

        var bound = new Dictionary<(int, long), AlgorithmPlan?>();
        algorithm.Filter.Check([.. problems.Select(problem => (problem.Label, problem.Plan.Dimension))], faults);
        foreach (
            var (label, problem, common, target) in problems.Where(problem =>
                algorithm.Filter.Admits(problem.Label, problem.Plan.Dimension)
            )
        )
        {
            var budget = algorithm.Budget is { } own
                ? faults.Try<long?>(own.Location, () => Budgets.Read(own, problem.Dimension)) ?? common
                : common;
            if (!bound.TryGetValue((problem.Dimension, budget), out var plan))
            {
                bound[(problem.Dimension, budget)] = plan = algorithm.Choice.Bind(
                    host.Catalogue,
                    problem.Dimension,
                    budget,
                    faults
                );
            }

            if (plan is not null && host.Composes(plan, problem, budget, faults))
            {
                yield return new PlannedCell(
                    new CellKey(algorithm.Label, label, problem.Dimension),
                    plan,
                    problem,
                    budget,
                    target,
                    runs
                );
            }
        }
    }
}
