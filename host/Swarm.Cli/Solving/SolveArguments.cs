using System.CommandLine;
using System.Globalization;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Planning;
using Swarm.Hosting.Composition;
using Swarm.Solving.Searching;

namespace Swarm.Cli.Solving;

/// <summary>The command line of <c>swarm solve</c>.</summary>
internal static class SolveArguments
{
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
        SolveRequest.MaxWorkers
    );
    private static readonly Option<string> Out = Text(
        "--out",
        "DIR",
        "Keeps a journal of every evaluation there, and resumes from it."
    );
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

    public static Argument<string> Problem { get; } =
        new("PROBLEM") { Description = "A problem's id, or a problem file." };

    public static Option[] Options { get; } =
    [Algorithm, CommonOptions.Dimension, Budget, Seed, Workers, Out, TimeLimit, Target, CommonOptions.Json];

    /// <exception cref="InputException">With all the faults of the arguments and the problem.</exception>
    public static SolveRequest Read(Invocation invocation)
    {
        var (parsed, faults) = (invocation.Parsed, new Faults());
        T? Given<T>(Option<string> option, Func<Setting, T?> read) =>
            parsed.GetValue(option) is { } text && Invocation.Argument(option.Name, text) is var setting
                ? faults.Try(setting.Location, () => read(setting))
                : default;

        var problem = invocation.PlanProblem(parsed.GetRequiredValue(Problem), faults);
        var request = new SolveRequest(problem!)
        {
            Algorithm = Given(Algorithm, setting => invocation.Host.FindAlgorithm(setting, faults)),
            Budget = Given<long?>(Budget, setting => Planner.ReadBudget(setting, problem?.Dimension ?? 1)),
            Seed = Given<ulong?>(Seed, setting => ReadSeed(setting)) ?? SolveRequest.DefaultSeed,
            Workers = parsed.GetValue(Workers) ?? 1,
            Folder = parsed.GetValue(Out),
            TimeLimit = Given<TimeSpan?>(TimeLimit, setting => ReadTime(setting)),
            Target = Given<double?>(Target, setting => new NumberReader(new BindingScope()).Read(setting)),
        };
        faults.ThrowIfAny();
        return request;
    }

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    private static ulong ReadSeed(Setting setting) =>
        ulong.TryParse(setting.Text, CultureInfo.InvariantCulture, out var seed) ? seed
        : long.TryParse(setting.Text, CultureInfo.InvariantCulture, out var negative) ? (ulong)negative
        : throw new InputException($"Expected a whole number, but found {setting.Kind}.");

    private static TimeSpan ReadTime(Setting setting)
    {
        var text = setting.Text!.Trim().ToUpperInvariant();
        var number = text.TrimEnd([.. "SMINHD"]);
        var unit = text[number.Length..] switch
        {
            "" or "S" => 1,
            "MS" => 0.001,
            "M" or "MIN" => 60,
            "H" => 3600,
            "D" => 86400,
            _ => 0,
        };
        return
            NumberReader.IsPlain(number, out var count)
            && count * unit is var seconds and > 0
            && seconds <= SolveRequest.MaxTimeLimit.TotalSeconds
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException(
                $"Expected a time above 0 and up to {SolveRequest.MaxTimeLimit.Days}d, such as 90, 20m or 1.5h, "
                    + $"but found {setting.Kind}."
            );
    }
}
