using System.CommandLine;

namespace Swarm.Cli.Terminal;

/// <summary>Says what is wrong with a command line, with the nearest valid word.</summary>
internal static class UsageErrors
{
    public static int Report(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var options = command.Options.Union(parsed.RootCommandResult.Command.Options).Select(option => option.Name);
        var commands = command.Subcommands.Where(other => !other.Hidden).Select(other => other.Name);
        var unknownOption = parsed
            .Tokens.Select(token => token.Value)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !options.Contains(word));
        IEnumerable<string> messages = (unknownOption, parsed.UnmatchedTokens) switch
        {
            (_, [var word, ..]) when command.Subcommands.Count > 0 && !word.StartsWith('-') =>
            [
                "Unknown command " + $"'{word}'.{Spelling.Suggest(word, commands)}",
            ],
            ({ } word, _) => [$"Unknown option '{word}'.{Spelling.Suggest(word, options)}"],
            _ => parsed.Errors.Select(error => error.Message),
        };
        foreach (var message in messages)
        {
            Console.Error.WriteLine($"error: {message}");
        }

        Console.Error.WriteLine($"See '{PathOf(command)} --help'.");
        return ExitCode.BadInput;
    }

    private static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{PathOf(parent)} {command.Name}" : "swarm";
}
