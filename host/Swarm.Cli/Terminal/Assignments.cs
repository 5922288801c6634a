using System.CommandLine;

namespace Swarm.Cli.Terminal;

/// <summary>The values of <c>--set</c> and <c>--dimension</c> for one problem and one algorithm.</summary>
internal sealed record Assignments(Dictionary<string, object> Problem, Dictionary<string, object> Algorithm)
{
    private const string ProblemPrefix = "problem.";

    public static Option<string[]> Option(string description) =>
        new("--set") { Description = description, HelpName = "KEY=VALUE" };

    /// <summary>A key without the prefix is the algorithm's, if there is one.</summary>
    public static Assignments Read(ParseResult parsed, Option<string[]>? option, bool hasAlgorithm)
    {
        var read = new Assignments(new(StringComparer.OrdinalIgnoreCase), new(StringComparer.OrdinalIgnoreCase));
        foreach (var assignment in (option is null ? null : parsed.GetValue(option)) ?? [])
        {
            var (key, value) = assignment.Split('=', 2, StringSplitOptions.TrimEntries)
                is [{ Length: > 0 } name, var text]
                ? (name, text)
                : throw new InputException(
                    new SourceLocation($"--set {assignment}"),
                    "Expected KEY=VALUE, as in --set size=40."
                );
            var isPrefixed = key.StartsWith(ProblemPrefix, StringComparison.OrdinalIgnoreCase);
            (hasAlgorithm && !isPrefixed ? read.Algorithm : read.Problem)[
                isPrefixed ? key[ProblemPrefix.Length..] : key
            ] = value;
        }

        if (parsed.GetValue(CommonOptions.Dimension) is { } dimension)
        {
            read.Problem["dimension"] = dimension;
        }

        return read;
    }
}
