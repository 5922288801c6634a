using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Swarm.Hosting.Configuration;

/// <summary>Reads YAML or JSON into settings that remember their file and line.</summary>
internal sealed partial class YamlReader
{
    public const int MaxBytes = 4 << 20;
    public const int MaxDepth = 64;
    public const int MaxValues = 500_000;

    private readonly string _text;
    private readonly Parser _parser;
    private readonly Func<Mark, SourceLocation> _locate;
    private readonly Faults _faults;
    private readonly Dictionary<AnchorName, (Setting Setting, int Values, int Height)> _anchors = [];
    private int _values;
    private int _deepest;

    private YamlReader(string text, Func<Mark, SourceLocation> locate, Faults faults) =>
        (_text, _parser, _locate, _faults) = (text, new Parser(new StringReader(text)), locate, faults);

    /// <summary>
    /// Reads a file. Repeated keys go to the faults, since the rest can still be checked; anything worse throws.
    /// </summary>
    public static Setting ReadFile(string path, Faults faults) =>
        ReadText(AsMeant(TextFile.Read(InputFiles.Locate(path), MaxBytes)), path, faults);

    public static Setting ReadText(string text, string file, Faults faults) =>
        new YamlReader(text, mark => new SourceLocation(file, (int)mark.Line, (int)mark.Column), faults).ReadDocument();

    /// <summary>Reads text from C#, and throws any fault at once.</summary>
    public static Setting ReadWhole(string text, string place)
    {
        var faults = new Faults();
        var setting = ReadText(text, place, faults);
        faults.ThrowIfAny();
        return setting;
    }

    /// <summary>Reads text that has no lines of its own, such as an argument. All of it gets one place.</summary>
    public static Setting ReadValue(string text, SourceLocation location)
    {
        var faults = new Faults();
        var setting = new YamlReader(text, _ => location, faults).ReadDocument();
        faults.ThrowIfAny();
        return setting;
    }

    // Text that is copied from a web page brings no-break spaces and code fences. Lines and columns keep their numbers.
    private static string AsMeant(string text)
    {
        text = text.Contains('\u00A0', StringComparison.Ordinal)
            ? NoBreakSpaces().Replace(text, spaces => new string(' ', spaces.Length))
            : text;
        return text.AsSpan().TrimStart().StartsWith("```") ? Fence().Replace(text, "") : text;
    }

    [GeneratedRegex(@"(?<=^|[:,\-\[{])[ \u00A0]+", RegexOptions.Multiline)]
    private static partial Regex NoBreakSpaces();

    [GeneratedRegex(@"^```\w*", RegexOptions.Multiline)]
    private static partial Regex Fence();

    private Setting ReadDocument()
    {
        try
        {
            _parser.Consume<StreamStart>();
            if (!_parser.TryConsume<DocumentStart>(out _))
            {
                return new Setting(_locate(new Mark(0, 1, 1)));
            }

            var root = Read(1);
            _parser.Consume<DocumentEnd>();
            while (_parser.TryConsume<DocumentStart>(out var second))
            {
                if (!Read(1).IsEmpty)
                {
                    throw new InputException(
                        _locate(second.Start),
                        "A second document begins here. A file holds only one."
                    );
                }

                _parser.Consume<DocumentEnd>();
            }

            return root;
        }
        catch (YamlException error) when (error.Message.Contains(" tab ", StringComparison.Ordinal))
        {
            // The scanner's own position is not that of the tab.
            var line =
                _text
                    .Split('\n')
                    .Index()
                    .FirstOrDefault(line =>
                        line.Index + 1 >= error.Start.Line && line.Item.TrimStart(' ').StartsWith('\t')
                    )
                    .Index + 1;
            throw new InputException(
                _locate(new Mark(0, Math.Max(line, error.Start.Line), 1)),
                "This line is indented with a tab. YAML takes blanks only."
            );
        }
        catch (YamlException error)
        {
            throw new InputException(_locate(error.Start), $"This is not valid YAML. {error.Message}");
        }
        catch (Exception error)
            when (error is InvalidOperationException or ArgumentException or IndexOutOfRangeException)
        {
            // The scanner has no position for a few malformed inputs, such as some unclosed brackets.
            throw new InputException(
                _locate(_parser.Current?.End ?? new Mark(0, 1, 1)),
                "This is not valid YAML. Look for an unclosed bracket or quote from here on."
            );
        }
    }

    private Setting Read(int depth)
    {
        var start = _parser.Consume<ParsingEvent>();
        var location = _locate(start.Start);
        if (start is AnchorAlias alias)
        {
            var target = _anchors.TryGetValue(alias.Value, out var known)
                ? known
                : throw new InputException(
                    location,
                    $"No anchor '&{alias.Value}' ends before this. Put text that begins with * in quotes."
                );
            Count(target.Values, depth + target.Height, location);
            return target.Setting;
        }

        var (valuesBefore, deepestBefore) = (_values, _deepest);
        _deepest = 0;
        Count(1, depth, location);
        var setting = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" } => new Setting(location),
            Scalar scalar => new Setting(location) { Text = scalar.Value },
            SequenceStart => new Setting(location) { Items = ReadItems(depth) },
            _ => new Setting(location) { Entries = ReadEntries(depth) },
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor] = (setting, _values - valuesBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return setting;
    }

    private List<Setting> ReadItems(int depth)
    {
        var items = new List<Setting>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            var start = (int)_parser.Current!.Start.Index;
            var item = Read(depth + 1);
            var followsComma =
                start >= 2
                && start < _text.Length
                && _text[start - 1] == ','
                && items is [.., { Text: { } before }]
                && before.TrimStart('-').All(char.IsAsciiDigit);
            items.Add(
                followsComma && item.Text?.All(char.IsAsciiDigit) == true && char.IsAsciiDigit(_text[start - 2])
                    ? item with
                    {
                        MayBeDecimals = true,
                    }
                    : item
            );
        }

        return items;
    }

    private List<KeyValuePair<Setting, Setting>> ReadEntries(int depth)
    {
        var entries = new List<KeyValuePair<Setting, Setting>>();
        var merged = new List<KeyValuePair<Setting, Setting>>();
        var seen = new Dictionary<string, Setting>(StringComparer.Ordinal);
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (Read(depth + 1), Read(depth + 1));
            if (key.Text is null)
            {
                _faults.Add(key.Location, "A key must be plain text. Put text that holds { } or [ ] in quotes.");
            }
            else if (key.Text == "<<")
            {
                merged.AddRange(
                    value.AsList.SelectMany(other =>
                        other.Entries
                        ?? throw new InputException(
                            key.Location,
                            $"'<<' merges the keys of a mapping, but has {other.Kind}."
                        )
                    )
                );
            }
            else if (depth == 1 && key.Text == "$schema")
            {
                // It is how a JSON file names its schema for an editor.
            }
            else if (!seen.TryAdd(key.Text, key))
            {
                _faults.Add(
                    key.Location,
                    $"The key '{key.Text}' is repeated; it first appears on line {seen[key.Text].Location.Line}."
                );
            }
            else
            {
                entries.Add(new(key, value));
            }
        }

        // A mapping's own keys win over merged ones, and earlier merged ones over later.
        var taken = new HashSet<string>(seen.Keys, StringComparer.OrdinalIgnoreCase);
        return [.. entries, .. merged.Where(entry => taken.Add(entry.Key.Text!))];
    }

    // An alias counts as all that it stands for, so that a small file cannot unfold into a huge one.
    private void Count(int values, int depth, SourceLocation location)
    {
        (_values, _deepest) = (_values + values, Math.Max(_deepest, depth));
        if (depth > MaxDepth)
        {
            throw new InputException(location, $"The file is nested deeper than the limit of {MaxDepth} levels.");
        }

        if (_values > MaxValues)
        {
            throw new InputException(location, $"The file holds more than the limit of {MaxValues} values.");
        }
    }
}
