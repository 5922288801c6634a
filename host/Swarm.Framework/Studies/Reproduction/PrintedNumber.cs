using System.Globalization;

namespace Swarm.Studies.Reproduction;

/// <summary>A figure as a paper prints it, which stands for every number that rounds to it.</summary>
/// <param name="Text">Its digits.</param>
/// <param name="Value">Its value.</param>
/// <param name="Rounding">Half a unit in its last place.</param>
internal sealed record PrintedNumber(string Text, double Value, double Rounding)
{
    // Tables drop trailing zeros, and "-1" does not mean "between -0.5 and -1.5".
    private const int FewestDigits = 3;

    /// <summary>The figure that a table's cell writes, in whichever notation, for this value.</summary>
    public static PrintedNumber Of(string cell, double value)
    {
        var text = Plain(cell, value);
        var digits = text.Split('e', 'E')[0].Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();
        var rounding =
            value == 0
                ? 0
                : 0.5 * Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - Math.Max(digits, FewestDigits));
        return new PrintedNumber(text, value, rounding);
    }

    // The cell's digits, with a decimal point and nothing between thousands.
    private static string Plain(string cell, double value)
    {
        var bare = string.Concat(
            cell.Replace('−', '-')
                .Replace('d', 'e')
                .Replace('D', 'E')
                .Where(c => !char.IsWhiteSpace(c) && c is not ('\'' or '’'))
        );
        var withPoint = bare.Replace(",", "", StringComparison.Ordinal);
        var readsRight =
            double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out var read) && read == value;
        return readsRight && !bare.StartsWith("0,", StringComparison.Ordinal)
            ? withPoint
            : bare.Replace(".", "", StringComparison.Ordinal).Replace(',', '.');
    }
}
