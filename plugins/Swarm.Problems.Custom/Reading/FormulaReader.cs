using Swarm.Formulas;
using Swarm.Problems.Custom.Modelling;

namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads the formulas of a problem file, and finds the line and column of a fault inside one.</summary>
internal sealed class FormulaReader(Faults faults)
{
    private const int LargestFile = 4 << 20;
    private const int MostWarnings = 20;

    private readonly Dictionary<string, string[]> _lines = [];
    private readonly HashSet<string> _warned = [];

    /// <summary>Parses a formula and uses it. After a fault in either, the result is null.</summary>
    public T? Read<T>(Setting setting, Func<Syntax, T> use)
        where T : struct
    {
        T? result = null;
        Use(setting, syntax => result = use(syntax));
        return result;
    }

    /// <summary>Parses a formula and uses it, and notes a fault in either.</summary>
    public void Use(Setting setting, Action<Syntax> use)
    {
        if (setting.Text is not { } text)
        {
            faults.Add(setting.Location, $"Expected a number or a formula, but found {setting.Kind}.");
            return;
        }

        try
        {
            faults.Try(
                setting.Location,
                () =>
                {
                    use(FormulaParser.Parse(text));
                    return true;
                }
            );
        }
        catch (FormulaException error)
        {
            // In [a, b] and { a: b }, YAML has cut the formula at its first comma.
            var isCut = error.Offset == text.Length && text.Count('(') > text.Count(')') && IsFollowedByComma(setting);
            var hint = isCut ? " Between [ ] or { }, a comma ends a value: put the formula in quotes." : "";
            Report(faults.Add, setting, error.Offset, error.Message + hint);
        }
        catch (KnownFaultException)
        {
            // One fault is enough for one slip.
        }
    }

    /// <summary>Warns of a place in a formula, unless another place has had the same warning.</summary>
    public void Warn(Setting setting, int offset, string message)
    {
        if (_warned.Count < MostWarnings && _warned.Add(message))
        {
            Report(faults.Warn, setting, offset, message);
        }
    }

    private void Report(Action<SourceLocation?, string> report, Setting setting, int offset, string message)
    {
        var place = Locate(setting, offset);
        report(
            place ?? setting.Location,
            place is null ? $"At character {offset + 1} of {setting.Kind}: {message}" : message
        );
    }

    private bool IsFollowedByComma(Setting setting) =>
        Locate(setting, setting.Text!.Length) is { } end
        && LinesOf(end)[end.Line - 1].ElementAtOrDefault(end.Column - 1) == ',';

    // YAML drops quotes and indentation and folds lines, so the formula's characters are matched against the file,
    // blanks aside.
    private SourceLocation? Locate(Setting setting, int offset)
    {
        var (start, text) = (setting.Location, setting.Text!);
        var lines = LinesOf(start);
        if (
            start.Line > lines.Length
            || start.Line < 1
            || start.Column < 1
            || start.Column > lines[start.Line - 1].Length
        )
        {
            return null;
        }

        var (line, column) = lines[start.Line - 1][start.Column - 1] switch
        {
            '|' or '>' => (start.Line, 0),
            '"' or '\'' => (start.Line - 1, start.Column),
            _ => (start.Line - 1, start.Column - 1),
        };
        for (var k = 0; k <= offset && k < text.Length; k++)
        {
            if (char.IsWhiteSpace(text[k]))
            {
                continue;
            }

            while (line < lines.Length && (column >= lines[line].Length || char.IsWhiteSpace(lines[line][column])))
            {
                (line, column) = column >= lines[line].Length ? (line + 1, 0) : (line, column + 1);
            }

            if (line == lines.Length || lines[line][column] != text[k])
            {
                return null;
            }

            column += k < offset ? 1 : 0;
        }

        return start with
        {
            Line = line + 1,
            Column = column + 1,
        };
    }

    private string[] LinesOf(SourceLocation location)
    {
        try
        {
            return location.Line == 0
                ? []
                : _lines.GetValueOrDefault(location.File)
                    ?? (_lines[location.File] = TextFile.Read(location.File, LargestFile).Split('\n'));
        }
        catch (InputException)
        {
            return [];
        }
    }
}
