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

    public static PrintedNumber? Parse(string text)
    {
        if (
            !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || !double.IsFinite(value)
        )
        {
            return null;
        }

        var digits = text.Split('e', 'E')[0].Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();
        var rounding =
            value == 0
                ? 0
                : 0.5 * Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - Math.Max(digits, FewestDigits));
        return new PrintedNumber(text, value, rounding);
    }
}
