using System.Globalization;
using System.Text;
using OxyPlot;

namespace Swarm.Analysis.Figures.Formats;

/// <summary>A figure as SVG, in which text stays text.</summary>
internal static class SvgFormat
{
    /// <summary>At this width, a figure that fills the report's column has lettering of the report's size.</summary>
    private const double InlineWidth = 590;

    public static void Write(Figure figure, Stream stream)
    {
        var size = string.Create(
            CultureInfo.InvariantCulture,
            $"width=\"{figure.Width:0.#}pt\" height=\"{figure.Height:0.#}pt\""
        );
        stream.Write(Encoding.UTF8.GetBytes(Element(figure, size)));
    }

    public static string Inline(Figure figure) => Element(figure with { Width = InlineWidth }, "class=\"preview\"");

    private static string Element(Figure figure, string attributes)
    {
        using var buffer = new MemoryStream();

        // OxyPlot's own PDF canvas knows the widths of Helvetica.
#pragma warning disable CS0618
        var measurer = new PdfRenderContext(figure.Width, figure.Height, OxyColors.White);
#pragma warning restore CS0618
        using (
            var canvas = new SvgRenderContext(
                buffer,
                figure.Width,
                figure.Height,
                false,
                measurer,
                OxyColors.White,
                true
            )
        )
        {
            figure.Draw(canvas);
            canvas.Complete();
        }

        // OxyPlot opens with a size in pixels and no view box.
        var drawn = Encoding.UTF8.GetString(buffer.ToArray());
        var content = drawn[(drawn.IndexOf('>', drawn.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        var view = string.Create(CultureInfo.InvariantCulture, $"0 0 {figure.Width:0.#} {figure.Height:0.#}");
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" {attributes} viewBox=\"{view}\">{content}";
    }
}
