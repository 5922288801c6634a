using OxyPlot;

namespace Swarm.Analysis.Figures.Formats;

/// <summary>What the PDF and PNG canvases share: where a line of the figures' one font goes.</summary>
internal abstract class Canvas : ClippingRenderContext
{
    // Of Liberation Sans, as shares of the font's size.
    protected const double Ascent = 0.905;
    private const double LineHeight = 1.117;

    public sealed override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(WidthOf(text, fontSize), LineHeight * fontSize);

    public sealed override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        if (!string.IsNullOrEmpty(text))
        {
            // Both alignments count −1, 0 and 1, from the left and from the top.
            var size = MeasureText(text, fontFamily, fontSize, fontWeight);
            var start = new ScreenVector(
                -size.Width * ((int)halign + 1) / 2,
                (Ascent * fontSize) - (size.Height * ((int)valign + 1) / 2)
            );
            DrawLetters(text, fontSize, fill, p, rotate, start);
        }
    }

    protected abstract double WidthOf(string text, double size);

    /// <summary>
    /// The baseline starts at <paramref name="start"/> from the pivot, before the text turns about that.
    /// </summary>
    protected abstract void DrawLetters(
        string text,
        double size,
        OxyColor colour,
        ScreenPoint pivot,
        double degrees,
        ScreenVector start
    );
}
