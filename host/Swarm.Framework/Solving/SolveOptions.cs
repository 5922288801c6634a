using System.Collections.ObjectModel;
using System.Diagnostics;
using System.Globalization;
using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;
using Swarm.Solving.Pages;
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

    /// <summary>Whether the <see cref="JournalFolder"/> also gets answer.html, an offline page with plots.</summary>
    public bool WritePage { get; init; }

    /// <summary>
    /// How many points the page evaluates along each variable, and on each side of a contour of two. They are outside
    /// the budget and the journal. By default an expensive problem gets none, and any other about a hundred.
    /// </summary>
    public int? SlicePoints { get; init; }

    /// <summary>Told of the first batch, then at most ten times a second, and of the end.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>A recipe as YAML or JSON, in place of <see cref="Algorithm"/>.</summary>
    public string? Recipe { get; init; }

    /// <summary>Values for the algorithm's parameters: numbers, or text that is read as YAML.</summary>
    public IReadOnlyDictionary<string, object> Parameters { get; init; } = ReadOnlyDictionary<string, object>.Empty;

    /// <summary>
    /// Called at the end of each generation, on the search's thread. It may read the run, but must change nothing.
    /// </summary>
    public Action<RunContext, SolveProgress>? OnGeneration { get; init; }

    private Setting? BudgetFormula { get; init; }

    /// <summary>
    /// These options with one read from text, as the command line gives it: <c>budget</c> (also a formula of D),
    /// <c>seed</c>, <c>target</c> or <c>time-limit</c> (as in 90s or 20m).
    /// </summary>
    /// <exception cref="InputException">The option is unknown, or the text does not suit it.</exception>
    public SolveOptions With(string option, string text)
    {
        var setting = Settings.Text(option, text);
        return option switch
        {
            "budget" => this with { Budget = null, BudgetFormula = setting },
            "seed" => this with { Seed = ReadSeed(setting) },
            "target" => this with { Target = new NumberReader(new BindingScope()).Read(setting) },
            "time-limit" => this with { TimeLimit = Durations.Read(setting) },
            _ => throw new InputException(
                $"Unknown option '{option}'.{Spelling.Suggest(option, ["budget", "seed", "target", "time-limit"])}"
            ),
        };
    }

    /// <summary>The problem is null if it has faults, which are then thrown with those of these options.</summary>
    internal SolveRequest ToRequest(SwarmHost host, ProblemPlan? problem, Faults faults)
    {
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
            TimeLimit is null || (TimeLimit > TimeSpan.Zero && TimeLimit <= Durations.Longest),
            nameof(TimeLimit),
            $"above 0 and at most {Durations.Longest.Days} days"
        );
        Require(!WritePage || JournalFolder is not null, nameof(WritePage), "given with a JournalFolder");
        Require(SlicePoints is null || WritePage, nameof(SlicePoints), "given with WritePage");
        Require(
            SlicePoints is null or (>= 0 and <= Survey.MostPoints),
            nameof(SlicePoints),
            $"from 0 to {Survey.MostPoints}"
        );
        Require(double.IsFinite(Target ?? 0), nameof(Target), "a finite number");
        Require(Recipe is null || Algorithm is null, nameof(Recipe), "given in place of Algorithm, not beside it");
        Require(
            Target is null || problem?.Objectives.Count is null or 1,
            nameof(Target),
            "left out where there are several objectives"
        );
        var given =
            Recipe is not null ? faults.Try(null, () => YamlReader.ReadText(Recipe, nameof(Recipe), faults))
            : Algorithm is not null ? Settings.Text(nameof(Algorithm), Algorithm)
            : null;
        var algorithm = given is null ? null : host.FindAlgorithm(given, faults);
        var parameters = Overrides.Mapping(Parameters, nameof(Parameters), faults);
        var budget = Budget
            ?? (
                BudgetFormula is { } formula
                    ? faults.Try<long?>(formula.Location, () => Budgets.Read(formula, problem?.Dimension ?? 1))
                    : null
            );
        faults.ThrowIfAny();
        return new SolveRequest(problem!)
        {
            Parameters = Parameters.Count > 0 ? parameters : null,
            Warnings = faults.Warnings,
            OnGeneration = OnGeneration is null
                ? null
                : (run, best) => OnGeneration(run, new SolveProgress(best.Evaluations, best.Value, best.Violation)),
            Algorithm = algorithm,
            Budget = budget,
            Seed = (ulong)Seed,
            Workers = Workers,
            Folder = JournalFolder,
            WritesPage = WritePage,
            SlicePoints = SlicePoints,
            TimeLimit = TimeLimit,
            Target = Target,
            OnBatch = Progress is null ? null : Throttle(Progress),
        };
    }

    private static long ReadSeed(Setting setting) =>
        ulong.TryParse(setting.Text, CultureInfo.InvariantCulture, out var seed) ? (long)seed
        : long.TryParse(setting.Text, CultureInfo.InvariantCulture, out var negative) ? negative
        : throw new InputException(setting.Location, $"Expected a whole number, but found {setting.Kind}.");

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
