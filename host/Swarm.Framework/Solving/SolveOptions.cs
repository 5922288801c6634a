using System.Diagnostics;
using Swarm.Hosting;
using Swarm.Hosting.Runs;
using Swarm.Solving.Searching;

namespace Swarm.Framework;

/// <summary>
/// How to search. The same options give the same solution, to the bit, unless time or cancellation ends the search.
/// </summary>
public sealed record SolveOptions
{
    /// <summary>An algorithm's name, or the path of a recipe. By default one is chosen for the problem.</summary>
    public string? Algorithm { get; init; }

    /// <summary>The most evaluations. By default it is chosen for the problem.</summary>
    public long? Budget { get; init; }

    /// <summary>The seed of the random numbers.</summary>
    public long Seed { get; init; } = (long)SolveRequest.DefaultSeed;

    /// <summary>How many points are evaluated at once. Above 1, the objective is called from several threads.</summary>
    public int Workers { get; init; } = 1;

    /// <summary>The search stops after this time.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The search stops at the first feasible point whose value is at least this good.</summary>
    public double? Target { get; init; }

    /// <summary>
    /// A folder in which every evaluation is kept, so that the same call resumes a search that was cut short.
    /// </summary>
    public string? JournalFolder { get; init; }

    /// <summary>Told of the first batch, then at most ten times a second, and of the end.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    internal SolveRequest ToRequest(SwarmHost host, ProblemPlan problem)
    {
        var faults = new Faults();
        void Require(bool holds, string option, string rule)
        {
            if (!holds)
            {
                faults.Add(new SourceLocation(option), $"It must be {rule}.");
            }
        }

        Require(Budget is null or (>= 1 and <= RunRequest.MaxBudget), nameof(Budget), "from 1 to 1e15");
        Require(
            Workers is >= 1 and <= SolveRequest.MaxWorkers,
            nameof(Workers),
            $"from 1 to {SolveRequest.MaxWorkers}"
        );
        Require(
            TimeLimit is null || (TimeLimit > TimeSpan.Zero && TimeLimit <= SolveRequest.MaxTimeLimit),
            nameof(TimeLimit),
            $"above 0 and at most {SolveRequest.MaxTimeLimit.Days} days"
        );
        Require(double.IsFinite(Target ?? 0), nameof(Target), "a finite number");
        var algorithm = Algorithm is null
            ? null
            : host.FindAlgorithm(new Setting(new SourceLocation(nameof(Algorithm))) { Text = Algorithm }, faults);
        faults.ThrowIfAny();
        return new SolveRequest(problem)
        {
            Algorithm = algorithm,
            Budget = Budget,
            Seed = (ulong)Seed,
            Workers = Workers,
            Folder = JournalFolder,
            TimeLimit = TimeLimit,
            Target = Target,
            OnBatch = Progress is null ? null : Throttle(Progress),
        };
    }

    // A cheap objective ends a batch every few microseconds, which would flood a user interface.
    private static Action<TracePoint> Throttle(IProgress<SolveProgress> progress)
    {
        long? told = null;
        return best =>
        {
            if (told is not { } last || Stopwatch.GetElapsedTime(last).TotalSeconds >= 0.1)
            {
                told = Stopwatch.GetTimestamp();
                progress.Report(new SolveProgress(best.Evaluations, best.Value, best.Violation));
            }
        };
    }
}
