using System.Text;
using OxyPlot;

namespace Swarm.Analysis.Figures.Drawing;

/// <summary>The lettering and the rules that all figures share.</summary>
internal static class Ink
{
    /// <summary>These three have the same widths.</summary>
    public const string Font = "Helvetica, Arial, 'Liberation Sans', sans-serif";
    public const double FontSize = 7;
    public const EdgeRenderingMode Exact = EdgeRenderingMode.PreferGeometricAccuracy;

    public static readonly OxyColor Grid = OxyColor.FromRgb(226, 226, 226);

    /// <summary>
    /// A user's text as OxyPlot shows it letter for letter. A long one loses its middle, since the labels of a sweep
    /// differ at the end.
    /// </summary>
    public static string Plain(string text, int longest = 60)
    {
        var letters = text.EnumerateRunes()
            .Where(letter => !Rune.IsControl(letter) && letter.Value is not (0xfffe or 0xffff))
            .ToList();
        var half = (longest - 1) / 2;
        var shown = letters.Count > longest ? [.. letters[..half], new Rune('…'), .. letters[^half..]] : letters;

        // It would read these as a superscript and a subscript.
        return string.Concat(shown)
            .Replace("^{", "^ {", StringComparison.Ordinal)
            .Replace("_{", "_ {", StringComparison.Ordinal);
    }

    /// <summary>A generous guess, for laying out a figure before there is a canvas.</summary>
    public static double WidthOf(string text) =>
        FontSize
        * text.Sum(letter =>
            char.IsAsciiLetterUpper(letter) ? 0.72
            : char.IsAscii(letter) ? 0.53
            : 1
        );

    public static void Write(
        this IRenderContext canvas,
        string text,
        ScreenPoint at,
        HorizontalAlignment anchor = HorizontalAlignment.Center
    ) =>
        canvas.DrawText(
            at,
            text,
            OxyColors.Black,
            Font,
            FontSize,
            FontWeights.Normal,
            0,
            anchor,
            VerticalAlignment.Middle
        );

    public static void Rule(
        this IRenderContext canvas,
        OxyColor colour,
        double thickness,
        params ScreenPoint[] points
    ) => canvas.DrawLine(points, colour, thickness, Exact, null, LineJoin.Round);
}
