using System.Security.Cryptography;
using Swarm.Problems.Custom.Modelling;
using Swarm.Problems.Custom.Programs;

namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads the mapping that names an external program, and finds the program without starting it.</summary>
internal sealed class CommandReader(Declarations declarations, IReadOnlyList<Variable> variables, Faults faults)
{
    private const double DefaultTimeout = 3600;
    private const double LongestTimeout = 30 * 86400;

    // An argument that merely names a file may be the program's log, which changes with every call.
    private static readonly HashSet<string> Scripts = new(
        (
            ".py .r .jl .m .js .mjs .cjs .ts .sh .bash .ps1 .bat .cmd .rb .pl .php .lua .tcl .awk "
            + ".jar .java .dll .exe .cs .csx .fsx .go"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    public Placeholders Placeholders { get; } = new(variables);

    public static bool IsScript(string word) => Scripts.Contains(Path.GetExtension(word));

    /// <summary>The folder of the file that holds a setting.</summary>
    public static string FolderOf(Setting setting) =>
        setting.Location.Line > 0
            ? Path.GetDirectoryName(Path.GetFullPath(setting.Location.File))!
            : Environment.CurrentDirectory;

    /// <summary>
    /// A program that prints its results on a line. The model's files are its scripts, unless listed.
    /// </summary>
    public Command? Read(Setting mapping, int results)
    {
        if (ReadWords(mapping) is not { } words || Find(mapping, words, results) is not { } command)
        {
            return null;
        }

        var blank = variables
            .SelectMany(variable => variable.Labels ?? [])
            .FirstOrDefault(label => label.Any(char.IsWhiteSpace));
        if (!command.PerPoint && blank is not null)
        {
            faults.Add(
                mapping.Location,
                $"The value {Spelling.Quote(blank)} holds a blank, but blanks part the values on the line that the "
                    + "program reads."
            );
        }

        var files = mapping["files"] is { } listed
            ? listed.AsList.Select(item => Hash(item, Path.Combine(command.Folder, ReadWord(item))))
            : words
                .Where((word, k) => NamesCode(word.Text, k, command.Folder))
                .Select(word =>
                    Hash(
                        word.Item,
                        ReferenceEquals(word, words[0]) ? command.Program : Path.Combine(command.Folder, word.Text)
                    )
                );
        return command with { Fingerprint = string.Join(' ', files) };
    }

    /// <summary>
    /// Whether a word of a command is a file of code. The script that an interpreter is given first must be there.
    /// Later names may be of files that the program writes.
    /// </summary>
    public static bool NamesCode(string word, int place, string folder) =>
        place == 0
            ? ProgramFinder.IsPath(word)
            : IsScript(word)
                && (File.Exists(Path.Combine(folder, word)) || (place == 1 && !word.AsSpan().ContainsAny("-={ ")));

    /// <summary>The program and its arguments; null if there are none.</summary>
    public Word[]? ReadWords(Setting mapping)
    {
        Word[] words = [.. mapping["command"]?.AsList.Select(item => new Word(item, ReadWord(item))) ?? []];
        if (words.Length == 0)
        {
            faults.Add(
                mapping.Location,
                "'command' is missing. It lists the program and its arguments, as in [python3, model.py]."
            );
            return null;
        }

        // An argument with blanks may be code, as after -c, whose braces are its own.
        foreach (var word in words.Skip(1))
        {
            foreach (
                var unknown in Placeholders
                    .Unknown(word.Text)
                    .Where(unknown => IsSlip(unknown) || !word.Text.Any(char.IsWhiteSpace))
            )
            {
                faults.Add(word.Item.Location, Placeholders.WhyUnknown(unknown.Name));
            }
        }

        return words;

        bool IsSlip((int Offset, string Name) unknown) => Placeholders.IsOutOfRange(unknown.Name);
    }

    /// <summary>Finds the program, and makes slots for its results; null if it is not there.</summary>
    public Command? Find(Setting mapping, Word[] words, int results)
    {
        var (folder, timeout) = (FolderOf(mapping["command"]!), ReadTimeout(mapping["timeout"]));
        if (ProgramFinder.Find(words[0].Text, folder) is not { } program)
        {
            faults.Add(words[0].Item.Location, ProgramFinder.WhyNotFound(words[0].Text, folder));
            return null;
        }

        return new Command(
            program,
            [.. words.Skip(1).Select(word => word.Text)],
            Placeholders,
            folder,
            timeout,
            results
        )
        {
            Slot = declarations.Sheet.Reserve(Enumerable.Repeat(Interval.Any, results)),
        };
    }

    public void CheckKeys(Setting mapping, string[] keys, string owner)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, _) in mapping.Entries!)
        {
            if (!keys.Contains(key.Text, StringComparer.OrdinalIgnoreCase))
            {
                faults.Add(key.Location, $"Unknown key '{key.Text}' for {owner}.{Spelling.Suggest(key.Text!, keys)}");
            }
            else if (!seen.Add(key.Text!))
            {
                faults.Add(key.Location, $"The key '{key.Text}' is repeated in another letter case.");
            }
        }
    }

    public string ReadWord(Setting item)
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

    public string Hash(Setting place, string path)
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

    /// <summary>The program or one of its arguments, with its place.</summary>
    internal sealed record Word(Setting Item, string Text);
}
