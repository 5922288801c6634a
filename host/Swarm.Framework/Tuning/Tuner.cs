using Swarm.Analysis;
using Swarm.Analysis.Page;
using Swarm.Analysis.Tables;
using Swarm.Experiments.Planning;
using Swarm.Experiments.Running;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;
using Swarm.Store;
using Swarm.Text;
using Swarm.Tuning;
using Swarm.Tuning.Findings;
using Swarm.Tuning.Racing;

namespace Swarm.Framework;

/// <summary>
/// A checked tuning, which races configurations of a recipe. Running it again in the same folder resumes it, and the
/// winner does not depend on that or on the workers.
/// </summary>
public sealed class Tuner
{
    private readonly TuningPlan _plan;

    internal Tuner(TuningPlan plan) => _plan = plan;

    /// <summary>Its name.</summary>
    public string Name => _plan.Name;

    /// <summary>What is doubtful in it, such as a value that makes no valid algorithm.</summary>
    public IReadOnlyList<string> Warnings => [.. _plan.Warnings.Select(warning => warning.ToString())];

    /// <summary>Its parameters and its size, and what the folder has of it. It writes nothing.</summary>
    /// <exception cref="InputException">The folder holds something else.</exception>
    public IReadOnlyList<TextBlock> Describe(RunOptions? options = null)
    {
        var folder = FolderOf(options ??= new());
        var stored = RaceStore.Check(_plan, folder.Root, options.AcceptRebuiltPlugins);
        var test = _plan.TestProblems.Sum(cell => 2L * cell.Runs);
        return
        [
            new(
                [],
                [
                    ["parameter", "range", "if"],
                    .. _plan.Space.Parameters.Select(parameter =>
                        new[] { parameter.Name, parameter.Range, parameter.Condition?.ToInline() ?? "" }
                    ),
                ]
            ),
            new(
                [
                    $"{Name}: at most {Words.Count(_plan.Budget.Runs, "run")} of {_plan.Recipe.Name} on "
                        + $"{Words.Count(_plan.Training.Cells.Count, "problem")}"
                        + (stored > 0 ? $" ({stored} already stored)" : "")
                        + (test > 0 ? $", then {Words.Count(test, "test run")}" : "")
                        + $", into {folder.Root}.",
                ],
                []
            ),
        ];
    }

    /// <summary>Races, tests the winner against the default, and writes best.yaml and report.html.</summary>
    /// <param name="options">The folder and the workers.</param>
    /// <param name="onProgress">Told of each run that ends, on its thread, one call at a time.</param>
    /// <param name="cancellation">Stops it. Finished runs are kept.</param>
    /// <exception cref="InputException">The folder is in use, or holds something else.</exception>
    /// <exception cref="InvalidOperationException">No run gave a result.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public TuningResult Run(
        RunOptions? options = null,
        Action<TuningProgress>? onProgress = null,
        CancellationToken cancellation = default
    )
    {
        var (folder, workers) = (FolderOf(options ??= new()), Execution.WorkersOf(options));
        if (options.DryRun)
        {
            throw new InvalidOperationException("A dry run computes nothing. Call Describe.");
        }

        onProgress ??= _ => { };
        using var store = new RaceStore(_plan, folder.Root, options.AcceptRebuiltPlugins);
        OutputFolder.Prepare();
        var track = new RaceTrack(_plan, store, RunnerFor, onProgress, cancellation);
        var race = new IteratedRace(_plan, track);
        race.Run();
        var winner = race.Winner;
        if (!winner.Results.Values.Any(result => result is { Violation: < double.PositiveInfinity }))
        {
            throw new InvalidOperationException(
                $"No run gave a result, so there is no winner. "
                    + $"{track.Failures.FirstOrDefault()?.Failure ?? "Every evaluation failed."}"
            );
        }

        var description = Settings.Text(
            "description",
            $"{_plan.Recipe.Name}, tuned in {Words.Count(track.Spent, "run")} on "
                + $"{Words.Count(_plan.Training.Cells.Count, "problem")}."
        );
        var recipe = winner.Configuration.Recipe;
        folder.WriteBest(
            Extension.Merge(
                new Setting(recipe.Location).With("name", recipe["name"]!).With("description", description),
                recipe.Without("name")
            ),
            options.OnWarning
        );

        var test = _plan.TestProblems.Count > 0 && winner.Number > 0 ? Test(_plan.Test(winner.Configuration)) : null;
        var report = new TuningReport(_plan, race, track, test);
        var sections = report.Sections;
        AtomicFile.Write(folder.Report, stream =>
            PageWriter.Write(stream, Name, report.Facts, Upgrade.Version, sections)
        );
        return new TuningResult
        {
            Recipe = folder.Best,
            Report = folder.Report,
            Parameters = _plan
                .Space.Parameters.Zip(winner.Configuration.Values)
                .Where(pair => !double.IsNaN(pair.Second))
                .ToDictionary(pair => pair.First.Name, pair => pair.First.Write(pair.Second).ToInline()),
            Runs = track.Spent,
            IsSignificantlyBetter = test is { IsSignificant: true, Chance: > 0.5 },
            Verdict = report.Verdict,
            Summary = [new([sections[2].Sentences[0], sections[1].Sentences[0]], []), .. SummaryText.Of(sections[0])],
        };

        Runner RunnerFor(int runs) => new(_plan.Host, Math.Min(workers, runs)) { Verbose = options.StackTraces };

        HeldOutTest Test(ExperimentPlan plan)
        {
            using var writer = StoreWriter.Open(folder.Test);
            var workload = new ExperimentSession(writer, plan, share: null, options.AcceptRebuiltPlugins).Workload;
            var ended = workload.Stored;
            ExperimentSession.Compute(
                writer,
                RunnerFor(workers),
                workload.Runs(),
                _ => onProgress(new("test", ++ended, plan.RunCount, workload.Stored)),
                cancellation
            );
            StoredResults.Publish(folder.Test, null, cancellation).Dispose();
            using var results = ResultStore.Open(folder.Test, cancellation);
            return new HeldOutTest(results.Results);
        }
    }

    /// <summary>
    /// Submits it to Slurm, as one job with a worker for each of its cores, unless such a job is queued.
    /// </summary>
    /// <param name="command">The words that run this tuning on the cluster, as in swarm, tune, FILE.</param>
    /// <param name="options">The folder, and whether it is a dry run.</param>
    /// <returns>What it did; in a dry run, the script.</returns>
    public string Submit(IReadOnlyList<string> command, RunOptions? options = null)
    {
        var folder = FolderOf(options ??= new());
        if (options.Workers is not null)
        {
            throw new InputException("--slurm takes no --workers. Use --set slurm.cores=N.");
        }

        RaceStore.Check(_plan, folder.Root, options.AcceptRebuiltPlugins);
        var job = new TuningJob(_plan.File.Slurm, folder.Root, command);
        return options.DryRun ? job.Preview() : job.Submit();
    }

    private TuningFolder FolderOf(RunOptions options)
    {
        if (options.Shard is not null)
        {
            throw new InputException(
                "A tuning has no shards, since each step of a race needs the results of the one before."
            );
        }

        var folder = new TuningFolder(options.Folder ?? DefaultFolder.Of(Name));
        folder.RefuseForeignFiles();
        return folder;
    }
}
