using System.CommandLine;
using Swarm.Cli.Solving;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class SolveCommand
{
    private const int MostSlicePoints = 500;

    private static readonly Argument<string> Problem = new("PROBLEM")
    {
        Description = "A problem's id, or a problem file.",
    };
    private static readonly Option<string> Algorithm = Text(
        "--algorithm",
        "NAME|FILE",
        "An algorithm, or a recipe file. By default one is chosen for the problem."
    );
    private static readonly Option<string> Budget = Text(
        "--budget",
        "N",
        "The most evaluations, as a number or as in 5000*D. By default it is chosen for the problem."
    );
    private static readonly Option<string> Seed = Text("--seed", "S", "The seed of the random numbers; by default 1.");
    private static readonly Option<int?> Workers = CommonOptions.Count(
        "--workers",
        "How many points are evaluated at once; by default 1. The answer is the same.",
        CommonOptions.MaxWorkers
    );
    private static readonly Option<string> Out = Text(
        "--out",
        "DIR",
        "Keeps the answer, a page with its plots and a journal of every evaluation there, and resumes from it."
    );
    private static readonly Option<int?> Slices = CommonOptions.Count(
        "--slices",
        "How many more points the page of --out evaluates along each variable, and on each side of a contour of two. "
            + "By default none for a program.",
        MostSlicePoints
    );
    private static readonly Option<bool> Open = new("--open")
    {
        Description = "Open the page of --out in the browser.",
    };
    private static readonly Option<string> TimeLimit = Text(
        "--time-limit",
        "TIME",
        "Stops after this time: seconds, or as in 90s, 20m, 8h, 2d."
    );
    private static readonly Option<string> Target = Text(
        "--target",
        "VALUE",
        "Stops at the first feasible point whose value is at least this good."
    );
    private static readonly Option<string[]> Set = Assignments.Option(
        "Sets a parameter of the algorithm, as in size=40, or an option of the problem, as in problem.shift=true. "
            + "Repeatable."
    );

    public static Command Create() =>
        Invocation.Handle(
            new Command("solve", "Searches for the best point of one problem.")
            {
                Problem,
                Algorithm,
                CommonOptions.Dimension,
                Budget,
                Seed,
                Workers,
                Out,
                Slices,
                Open,
                TimeLimit,
                Target,
                Set,
                CommonOptions.Json,
            },
            Run
        );

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    private static int Run(Invocation invocation)
    {
        var (solution, warned) = Search(invocation);
        Output.WarnOf(solution.Warnings.Except(warned));
        if (invocation.Parsed.GetValue(CommonOptions.Json))
        {
            Output.Raw.WriteLine(solution.ToJson());
            Output.WarnOf(solution.Setbacks);
        }
        else
        {
            Output.Write(solution.Describe());
            if (solution.Page is { } page)
            {
                Console.WriteLine($"Its plots are in {page}");
            }
        }

        if (invocation.Parsed.GetValue(Open) && solution.Page is not null)
        {
            Browser.Open(solution.Page);
        }

        return solution.Stop == StopReason.Cancelled ? ExitCode.Interrupted
            : solution.Feasible ? ExitCode.Done
            : ExitCode.Failed;
    }

    private static (Solution Solution, IReadOnlyList<string> Warned) Search(Invocation invocation)
    {
        var parsed = invocation.Parsed;
        var assignments = Assignments.Read(parsed, Set, hasAlgorithm: true);
        using var display = new SolveDisplay();
        var options = new SolveOptions
        {
            Algorithm = parsed.GetValue(Algorithm),
            Parameters = assignments.Algorithm,
            Workers = parsed.GetValue(Workers) ?? 1,
            JournalFolder = parsed.GetValue(Out),
            WritePage = parsed.GetValue(Out) is not null,
            SlicePoints = parsed.GetValue(Slices),
            Progress = display,
        };
        var faults = new Faults();
        foreach (var option in options.WritePage ? [] : new Option[] { Slices, Open })
        {
            if (parsed.GetResult(option) is { Implicit: false })
            {
                faults.Add(
                    new SourceLocation(option.Name),
                    "This is for the page that --out writes, so give --out too."
                );
            }
        }

        foreach (
            var option in Array.FindAll([Budget, Seed, TimeLimit, Target], option =>
                parsed.GetValue(option) is not null
            )
        )
        {
            options = faults.Try(null, () => options.With(option.Name[2..], parsed.GetValue(option)!)) ?? options;
        }

        using var search = faults.Try(null, () =>
            invocation.Optimizer.Prepare(
                parsed.GetRequiredValue(Problem),
                faults.Count == 0
                    ? options
                    : options with
                    {
                        JournalFolder = null,
                        WritePage = false,
                        SlicePoints = null,
                    },
                assignments.Problem
            )
        );
        faults.ThrowIfAny();
        var cancellation = invocation.Cancellation;
        Output.WarnOf(search!.Warnings.Select(invocation.Flagged));
        display.Begin(search, options, budgetIsGiven: parsed.GetValue(Budget) is not null);
        return (search.Run(cancellation), search.Warnings);
    }
}
