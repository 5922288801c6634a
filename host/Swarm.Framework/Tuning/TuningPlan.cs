using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;
using Swarm.Text;
using Swarm.Tuning.Racing;
using Swarm.Tuning.Space;

namespace Swarm.Tuning;

/// <summary>A checked tuning file. It makes configurations, and the experiments in which they run.</summary>
internal sealed class TuningPlan
{
    public const string DefaultLabel = "default";
    public const string TunedLabel = "tuned";

    /// <exception cref="InputException">With all the faults that were found.</exception>
    public TuningPlan(SwarmHost host, Setting source, Faults faults)
    {
        (Host, Source) = (host, source);
        File = new Binder(host.Catalogue, new BindingScope(), faults).Read<TuningFile>(source, "the tuning");
        if (source["algorithm"] is null || source["parameters"] is null || source["problems"] is null)
        {
            faults.ThrowIfAny();
        }

        Space = new ParameterSpace(File.Parameters, host.Catalogue, faults);
        Recipe = TunedRecipe.Find(host, File.Algorithm, faults)!;
        Recipe?.CheckNames(Space, faults);
        Budget = new RaceBudget(File.Runs, Math.Max(1, Space.Parameters.Count), File.Block);
        if (File.Runs < Budget.FewestRuns)
        {
            faults.Add(
                (source["runs"] ?? source).Location,
                $"{Words.Count(File.Runs, "run")} are too few to race "
                    + $"{Words.Count(Space.Parameters.Count, "parameter")}. 'runs' must be at least "
                    + $"{Budget.FewestRuns}."
            );
        }

        if (File.Test is { AsList.Count: 0 } empty)
        {
            faults.Add(empty.Location, "'test' is empty. List problems, or leave it out.");
        }

        if (source["slurm"]?["shards"] is { } shards)
        {
            faults.Add(shards.Location, "A tuning runs as one job, so it takes no 'shards'. Set 'cores'.");
        }

        faults.ThrowIfAny();
        var untuned = Recipe!.With([]);
        Training = Experiment(File.Problems, File.Seed, runs: 1, faults, (DefaultLabel, untuned));
        Default = Configure([.. Space.Parameters.Select(_ => double.NaN)], faults)!;
        TestProblems = File.Test is null
            ? []
            : Experiment(File.Test, File.Seed, File.TestRuns, faults, (DefaultLabel, untuned)).Cells;
        Seen =
        [
            .. TestProblems
                .Where(test =>
                    Training.Cells.Any(cell =>
                        cell.Problem.Name == test.Problem.Name && cell.Problem.Definition == test.Problem.Definition
                    )
                )
                .Select(test => test.Info.Title),
        ];
        if (Seen.Count > 0)
        {
            faults.Warn(
                File.Test!.Location,
                $"The race runs on {Words.List(Seen)} too, so the test has only new seeds there."
            );
        }

        new ValueCheck(this).Run(faults);
        faults.ThrowIfAny();
        Warnings = faults.Warnings;
    }

    public SwarmHost Host { get; }

    public Setting Source { get; }

    public TuningFile File { get; }

    public string Name => File.Name ?? Path.GetFileNameWithoutExtension(Source.Location.File);

    public ParameterSpace Space { get; }

    public TunedRecipe Recipe { get; }

    public RaceBudget Budget { get; }

    /// <summary>The default on each training problem. Every configuration's cells are made from these.</summary>
    public ExperimentPlan Training { get; }

    public IReadOnlyList<PlannedCell> TestProblems { get; }

    /// <summary>The test problems that are training problems too.</summary>
    public IReadOnlyList<string> Seen { get; }

    /// <summary>It sets no parameter.</summary>
    public Configuration Default { get; }

    public IReadOnlyList<InputFault> Warnings { get; }

    /// <summary>Null if the values make no valid algorithm for some training problem's dimension and budget.</summary>
    public Configuration? Configure(double[] values, Faults faults)
    {
        var parameters = Space.Parameters;
        var recipe = Recipe.With(
            parameters
                .Zip(values)
                .Where(pair => !double.IsNaN(pair.Second))
                .Select(pair => (pair.First.Name, pair.First.Write(pair.Second)))
        );
        if (Host.FindAlgorithm(recipe, faults) is not { } choice)
        {
            return null;
        }

        var plans = new OrderedDictionary<(int, long), AlgorithmPlan>();
        foreach (var cell in Training.Cells.DistinctBy(cell => (cell.Key.Dimension, cell.Budget)))
        {
            if (Host.PlanAlgorithm(choice, cell.Problem, cell.Budget, faults) is not { } plan)
            {
                return null;
            }

            plans[(cell.Key.Dimension, cell.Budget)] = plan;
        }

        return new(
            [.. values.Select((value, k) => recipe["parameters"]?[parameters[k].Name] is null ? double.NaN : value)],
            recipe,
            plans
        );
    }

    /// <summary>The winner and the default on the test problems, with other seeds than the race's.</summary>
    public ExperimentPlan Test(Configuration winner) =>
        Experiment(
            File.Test!,
            File.Seed ^ 1,
            File.TestRuns,
            new Faults(),
            (TunedLabel, winner.Recipe),
            (DefaultLabel, Default.Recipe)
        );

    private ExperimentPlan Experiment(
        Setting problems,
        long seed,
        int runs,
        Faults faults,
        params (string Label, Setting Recipe)[] algorithms
    )
    {
        var place = Source.Location;
        Setting Text(object value) => new(place) { Text = FormattableString.Invariant($"{value}") };
        var entries = algorithms.Select(entry =>
            new Setting(place).With("label", Text(entry.Label)).With("use", entry.Recipe)
        );
        var experiment = Source
            .Without("algorithm", "parameters", "test", "test-runs", "block", "description")
            .With("name", Text(Name))
            .With("algorithms", new(place) { Items = [.. entries] })
            .With("problems", problems)
            .With("seed", Text(seed))
            .With("runs", Text(runs));
        return Planner.Plan(Host, experiment, faults);
    }
}
