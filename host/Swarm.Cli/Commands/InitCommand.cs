using System.CommandLine;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class InitCommand
{
    private static readonly Dictionary<string, string> Commands = new()
    {
        ["experiment"] = "swarm run",
        ["problem"] = "swarm solve",
        ["tuning"] = "swarm tune",
        ["recipe"] = "swarm solve classic/rastrigin --algorithm",
    };

    private static readonly Argument<string> Kind = new("KIND")
    {
        Description = "experiment, problem, recipe or tuning.",
        DefaultValueFactory = _ => "experiment",
    };

    private static readonly Option<string> Out = new("--out")
    {
        Description = "The file to write. By default KIND.yaml.",
        HelpName = "FILE",
    };

    public static Command Create() =>
        Invocation.Handle(new Command("init", "Writes a starter file.") { Kind, Out }, Run);

    private static int Run(Invocation invocation)
    {
        var typed = invocation.Parsed.GetRequiredValue(Kind);
        var hint = NamesFile(typed) ? " Name the file with --out." : Spelling.Suggest(typed, Commands.Keys);
        var kind =
            Commands.Keys.FirstOrDefault(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"There is no starter '{typed}'.{hint}");
        var path = invocation.Parsed.GetValue(Out) ?? $"{kind}.yaml";
        if (Path.Exists(path) || !NamesFile(path))
        {
            throw new InputException(
                new SourceLocation(path),
                Path.Exists(path) ? "This exists already. Name another file with --out." : "The name must end in .yaml."
            );
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using var starter = typeof(InitCommand).Assembly.GetManifestResourceStream(kind)!;
        using var file = new FileStream(path, FileMode.CreateNew);
        starter.CopyTo(file);
        Console.WriteLine($"Wrote {path}. Try it: {Commands[kind]} {AsWord(path)}");
        return ExitCode.Done;
    }

    private static bool NamesFile(string text) =>
        Path.GetExtension(text).ToUpperInvariant() is ".YAML" or ".YML" or ".JSON";

    private static string AsWord(string path) =>
        path.All(c => char.IsAsciiLetterOrDigit(c) || c is '/' or '.' or '-' or '_')
            ? path
            : $"'{path.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
