using System.Security.Cryptography;
using Swarm.Problems.Custom.Programs;

namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads the mapping that names an external program, and finds the program without starting it.</summary>
internal sealed class CommandReader(Declarations declarations, IReadOnlyList<Variable> variables, Faults faults)
{
    private const int MostConstraints = 100_000;
    private const double DefaultTimeout = 3600;
    private const double LongestTimeout = 30 * 86400;

    private static readonly string[] Keys = ["command", "timeout", "inequalities", "equalities", "files"];

    // An argument that merely names a file may be the program's log, which changes with every call.
    private static readonly HashSet<string> Scripts = new(
        (
            ".py .r .jl .m .js .mjs .cjs .ts .sh .bash .ps1 .bat .cmd .rb .pl .php .lua .tcl .awk "
            + ".jar .java .dll .exe .cs .csx .fsx .go"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    public Command? Read(Setting mapping)
    {
        CheckKeys(mapping);
        var timeout = ReadTimeout(mapping["timeout"]);
        var (inequalities, equalities) = (ReadCount(mapping, "inequalities"), ReadCount(mapping, "equalities"));
        var items = mapping["command"]?.AsList ?? [];
        if (items.Count == 0)
        {
            faults.Add(
                mapping.Location,
                "'command' is missing. It lists the program and its arguments, as in [python3, model.py]."
            );
            return null;
        }

        var source = mapping["command"]!.Location;
        var folder =
            source.Line > 0 ? Path.GetDirectoryName(Path.GetFullPath(source.File))! : Environment.CurrentDirectory;
        string[] words = [.. items.Select(ReadWord)];
        var arguments = new ArgumentTemplates(words[1..], variables);
        foreach (var (argument, name) in arguments.UnknownNames())
        {
            faults.Add(
                items[argument + 1].Location,
                $"Unknown variable '{name}'.{Spelling.Suggest(name, variables.Select(variable => variable.Name))} "
                    + $"For the text itself, write {{{{{name}}}}}."
            );
        }

        var program = ProgramFinder.Find(words[0], folder);
        if (program is null)
        {
            faults.Add(items[0].Location, ProgramFinder.WhyNotFound(words[0], folder));
            return null;
        }

        // The script that an interpreter is given first must be there. Later names may be of files that the program
        // writes.
        var named = items
            .Select((item, k) => (Item: item, Word: words[k]))
            .Where(
                (word, k) =>
                    k == 0
                        ? ProgramFinder.IsPath(word.Word)
                        : Scripts.Contains(Path.GetExtension(word.Word))
                            && (
                                File.Exists(Path.Combine(folder, word.Word))
                                || (k == 1 && !word.Word.AsSpan().ContainsAny("-={ "))
                            )
            );
        var files = mapping["files"] is { } listed
            ? listed.AsList.Select(item => Hash(item, Path.Combine(folder, ReadWord(item))))
            : named.Select(word =>
                Hash(word.Item, ReferenceEquals(word.Item, items[0]) ? program : Path.Combine(folder, word.Word))
            );
        return new Command(program, arguments, folder, timeout, inequalities, equalities)
        {
            Fingerprint = string.Join(' ', files),
        };
    }

    private void CheckKeys(Setting mapping)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, _) in mapping.Entries!)
        {
            if (!Keys.Contains(key.Text, StringComparer.OrdinalIgnoreCase))
            {
                faults.Add(key.Location, $"Unknown key '{key.Text}' for a program.{Spelling.Suggest(key.Text!, Keys)}");
            }
            else if (!seen.Add(key.Text!))
            {
                faults.Add(key.Location, $"The key '{key.Text}' is repeated in another letter case.");
            }
        }
    }

    private TimeSpan ReadTimeout(Setting? setting)
    {
        var seconds = setting is null ? null : declarations.Number(setting, "'timeout'");
        if (seconds is <= 0 or > LongestTimeout)
        {
            faults.Add(
                setting!.Location,
                $"'timeout' is in seconds, above 0 and up to {LongestTimeout}, but is {setting.Text}."
            );
            seconds = null;
        }

        return TimeSpan.FromSeconds(seconds ?? DefaultTimeout);
    }

    private int ReadCount(Setting mapping, string key)
    {
        var count = mapping[key] is { } setting ? declarations.Number(setting, $"'{key}'") ?? 0 : 0;
        if (count is >= 0 and <= MostConstraints && double.IsInteger(count))
        {
            return (int)count;
        }

        faults.Add(
            mapping[key]!.Location,
            $"'{key}' must be a whole number from 0 to {MostConstraints}, but is {mapping[key]!.Text}."
        );
        return 0;
    }

    private string ReadWord(Setting item)
    {
        // Without quotes, YAML reads {radius} as a mapping.
        if (item.Entries is [var (name, value)] && value.IsEmpty)
        {
            return $"{{{name.Text}}}";
        }

        if (item.Text?.Contains('\0', StringComparison.Ordinal) != false)
        {
            faults.Add(item.Location, $"Expected plain text, but found {item.Kind}. Put it in quotes.");
            return "";
        }

        return item.Text;
    }

    private string Hash(Setting place, string path)
    {
        try
        {
            // A pipe or a device has no length, and reading it might never end.
            using var content = new FileInfo(path).Length > 0 ? File.OpenRead(path) : Stream.Null;
            return Convert.ToHexStringLower(SHA256.HashData(content));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            faults.Add(
                place.Location,
                File.Exists(path) ? $"{path} cannot be read: {error.Message}" : $"There is no file {path}."
            );
            return "";
        }
    }
}
