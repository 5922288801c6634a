namespace Swarm.Analysis.Figures.Formats;

/// <summary>
/// A kind of picture file. All are made by managed code alone, so they need no library or font of the system.
/// </summary>
internal sealed record FigureFormat(string Ending, Action<Figure, Stream> Write)
{
    public static FigureFormat Pdf { get; } = new("pdf", PdfCanvas.Write);

    public static IReadOnlyList<FigureFormat> All { get; } =
    [new("svg", SvgFormat.Write), Pdf, new("png", PngCanvas.Write)];

    /// <summary>Liberation Sans, as a TrueType file.</summary>
    public static byte[] ReadFont()
    {
        using var stream = typeof(FigureFormat).Assembly.GetManifestResourceStream("LiberationSans-Regular.ttf")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
