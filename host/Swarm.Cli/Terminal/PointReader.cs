using System.Globalization;
using System.Text;

namespace Swarm.Cli.Terminal;

/// <summary>
/// Reads points, one per line, as they arrive. Blanks or commas part the numbers; after semicolons, a comma is a
/// decimal one.
/// </summary>
internal static class PointReader
{
    public const int MaxLineLength = 16 << 20;

    public static IEnumerable<double[]> Read(Stream input, IReadOnlyList<Variable> variables)
    {
        using var reader = new StreamReader(
            input,
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: true,
            bufferSize: 1 << 17
        );
        var (line, number, previous) = (new StringBuilder(), 1, 0);

        // Character by character, because ReadLine has no limit, and waits for more after a carriage return.
        for (var next = 0; next >= 0; previous = next)
        {
            next = reader.Read();
            if (next is not (-1 or '\n' or '\r'))
            {
                if (line.Append((char)next).Length > MaxLineLength)
                {
                    throw Fault(number, $"The line is longer than the limit of {MaxLineLength} characters.");
                }
            }
            else if (next != '\n' || previous != '\r')
            {
                if (Parse(line.ToString(), number++, variables) is { } point)
                {
                    yield return point;
                }

                line.Clear();
            }
        }
    }

    private static double[]? Parse(string line, int number, IReadOnlyList<Variable> variables)
    {
        var words = (line.Contains(';', StringComparison.Ordinal) ? line.Replace(',', '.') : line).Split(
            [' ', '\t', ',', ';'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        if (words.Length == 0)
        {
            return null;
        }

        var point = words
            .Select(
                (word, j) =>
                    variables.ElementAtOrDefault(j)?.Labels?.ToList().IndexOf(word.Trim('"')) is >= 0 and var place
                        ? place + 1
                    : double.TryParse(word.Trim('"'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                    && double.IsFinite(value)
                        ? value
                    : throw Fault(number, $"'{word[..Math.Min(word.Length, 40)]}' is not a finite number.")
            )
            .ToArray();
        if (point.Length != variables.Count)
        {
            var hint =
                point.Length > variables.Count && line.Contains(',', StringComparison.Ordinal)
                    ? " A comma parts numbers: write decimals with a point."
                    : "";
            throw Fault(number, $"Expected {variables.Count} numbers, but found {point.Length}.{hint}");
        }

        if (
            variables
                .Zip(point)
                .FirstOrDefault(item => item.Second < item.First.Lower || item.Second > item.First.Upper) is
            ({ } outside, var x)
        )
        {
            Output.Warn(
                $"standard input:{number}: '{outside.Name}' is {x}, outside its bounds [{outside.Lower}, "
                    + $"{outside.Upper}]. No search would evaluate this point."
            );
        }

        return point;
    }

    private static InputException Fault(int line, string message) =>
        new(new SourceLocation("standard input", line), message);
}
