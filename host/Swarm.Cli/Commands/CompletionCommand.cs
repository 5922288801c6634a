using System.CommandLine;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

/// <summary>A shell's script asks <c>swarm completion --words LINE</c>, and falls back on file names.</summary>
internal static class CompletionCommand
{
    private static readonly Argument<string?> Shell = new("SHELL")
    {
        Description = "bash, zsh, fish or powershell.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private static readonly Option<string> Line = new("--words") { Hidden = true };

    private static readonly Dictionary<string, string> Scripts = new(StringComparer.OrdinalIgnoreCase)
    {
        ["bash"] = """
            _swarm() { mapfile -t COMPREPLY < <(swarm completion --words "${COMP_LINE:0:COMP_POINT}" 2>/dev/null); }
            complete -o default -F _swarm swarm
            """,
        ["zsh"] = """
            _swarm() { compadd -- ${(f)"$(swarm completion --words "${(j: :)words[1,CURRENT]}" 2>/dev/null)"}; _files; }
            compdef _swarm swarm
            """,
        ["fish"] = "complete -c swarm -a '(swarm completion --words (commandline -cp) 2>/dev/null)'",
        ["powershell"] = """
            Register-ArgumentCompleter -Native -CommandName swarm -ScriptBlock {
                param($word, $command, $cursor)
                swarm completion --words "$command$(if (-not $word) { ' ' })"
            }
            """,
    };

    public static Command Create() =>
        Invocation.Handle(
            new Command(
                "completion",
                "Prints a script that completes commands, options and names. In bash: source <(swarm completion bash)"
            )
            {
                Shell,
                Line,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        if (invocation.Parsed.GetValue(Line) is { } line)
        {
            var words = line.TrimStart().Split(' ').Skip(1).DefaultIfEmpty("").ToList();
            var choices = Choices(invocation, words.SkipLast(1).Where(word => word.Length > 0).ToList(), words[^1]);
            choices
                .Where(choice => choice.StartsWith(words[^1], StringComparison.Ordinal))
                .Distinct()
                .ToList()
                .ForEach(Console.WriteLine);
            return ExitCode.Done;
        }

        var shell = invocation.Parsed.GetValue(Shell) ?? "";
        Output.Raw.WriteLine(
            Scripts.GetValueOrDefault(shell)
                ?? throw new InputException($"Name a shell.{Spelling.Suggest(shell, Scripts.Keys)}")
        );
        return ExitCode.Done;
    }

    private static IEnumerable<string> Choices(Invocation invocation, List<string> before, string typed)
    {
        var root = invocation.Parsed.RootCommandResult.Command;
        var command = before.Aggregate(
            root,
            (outer, word) => outer.Subcommands.FirstOrDefault(inner => inner.Name == word) ?? outer
        );
        IEnumerable<string> Names(params IEnumerable<string> roles) =>
            roles.SelectMany(invocation.Optimizer.Catalogue.List).Select(entry => entry.Name);
        var roles = ComponentCatalogue.Roles.Select(role => role.Name);

        // A name is offered only where no file begins like it, so that the shell can still complete paths.
        var mayBeFile =
            typed.Length > 0
            && Directory
                .EnumerateFileSystemEntries(".")
                .Any(entry => Path.GetFileName(entry).StartsWith(typed, StringComparison.Ordinal));
        return (before.LastOrDefault(), typed) switch
        {
            (_, ['-', ..]) => command
                .Options.Union(root.Options)
                .Where(option => !option.Hidden)
                .Select(option => option.Name),
            _ when command.Subcommands.Count > 0 => command
                .Subcommands.Where(inner => !inner.Hidden)
                .Select(inner => inner.Name),
            ("--format", _) => StoredResults.Formats,
            ("list", _) => roles,
            ("describe", _) => Names(roles),
            ("completion", _) => Scripts.Keys,
            ("--algorithm" or "ablate" or "audit", _) when !mayBeFile => Names("algorithm"),
            ("solve" or "eval" or "--problem", not "") when !mayBeFile => Names("problem"),
            _ => [],
        };
    }
}
