using Swarm.Formulas;

namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads the formulas of a problem file, and finds the line and column of a fault inside one.</summary>
internal sealed class FormulaReader(Faults faults)
{
    private const int LargestFile = 4 << 20;

    private readonly Dictionary<string, string[]> _lines = [];

    /// <summary>Parses a formula and uses it. After a fault in either, the result is null.</summary>
    public T? Read<T>(Setting setting, Func<Syntax, T> use)
        where T : struct
    {
        try
        {
            if (setting.Text is { } text)
            {
                return use(FormulaParser.Parse(text));
            }

            faults.Add(setting.Location, $"Expected a number or a formula, but found {setting.Kind}.");
        }
        catch (FormulaException error)
        {
            var place = Locate(setting, error.Offset);
            faults.Add(
                place ?? setting.Location,
                place is null ? $"At character {error.Offset + 1} of {setting.Kind}: {error.Message}" : error.Message
            );
        }

        return null;
    }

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
