using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Swarm.Analysis.Figures;
using Swarm.Analysis.Figures.Formats;
using Swarm.Analysis.Findings;

namespace Swarm.Analysis.Page;

/// <summary>
/// Turns a page into one HTML file. The template encodes all text, and the page's policy lets only these scripts run
/// and nothing load.
/// </summary>
internal static class PageWriter
{
    private static readonly Lazy<IFluidTemplate> Template = new(() => new FluidParser().Parse(Text("report.liquid")));

    /// <summary>Each may use what those before it define.</summary>
    private static readonly string[] OwnScripts =
    [
        "style",
        "figure",
        "fronts",
        "charts",
        "page",
        "overview",
        "problem",
        "observed",
        "answer",
        "controls",
    ];

    /// <summary>Plotly, then the page's own scripts as one.</summary>
    private static readonly Lazy<byte[][]> Scripts = new(() =>
        [Bytes("plotly.js"), [.. OwnScripts.SelectMany(name => Bytes($"{name}.js"))]]
    );

    /// <summary>
    /// Parses the template on another thread. In a new process that takes longer than all the rest of a small report.
    /// </summary>
    public static void Prepare() => Task.Run(() => Template.Value);

    /// <summary>An experiment's report.</summary>
    public static void Write(Stream stream, ReportContent content)
    {
        var preview = Preview(ReportFigures.Of(content).FirstOrDefault(figure => !figure.IsPlate));
        Write(stream, ReportPage.Of(content), PlotData.Write(content), preview);
    }

    /// <summary>A page of findings alone, with no experiment behind it.</summary>
    public static void Write(
        Stream stream,
        string name,
        string facts,
        string version,
        IReadOnlyList<ReportSection> findings
    )
    {
        var charts = findings.SelectMany(section => section.Charts).ToList();
        var preview = Preview(charts.Select(ReportFigures.Of).FirstOrDefault());
        Write(
            stream,
            new ReportPage(name, null, facts, version, [.. ReportPage.SectionsOf(findings)]),
            PlotData.Write(charts),
            preview
        );
    }

    /// <summary>
    /// Any page, with the data that its scripts read and the chart that stands in for its first plot.
    /// </summary>
    public static void Write(Stream stream, ReportPage page, ReadOnlyMemory<byte> data, ReportChart? first) =>
        Write(stream, page, data, Preview(first is null ? null : ReportFigures.Of(first)));

    /// <summary>
    /// Plotly takes a browser seconds to start, so the first plot is drawn here, and stands in until then.
    /// </summary>
    private static Task<string> Preview(Figure? first) => Task.Run(() => first is null ? "" : SvgFormat.Inline(first));

    private static void Write(Stream stream, ReportPage page, ReadOnlyMemory<byte> data, Task<string> preview)
    {
        var hashes = Scripts.Value.Select(script => $"'sha256-{Convert.ToBase64String(SHA256.HashData(script))}'");

        // Plotly styles its elements inline, and saves a plot through a blob.
        var policy =
            $"default-src 'none'; script-src {string.Join(' ', hashes)}; style-src 'unsafe-inline'; img-src data: "
            + "blob:; base-uri 'none'; form-action 'none'";
        var context = new TemplateContext(page).SetValue("Policy", policy).SetValue("Style", Text("report.css"));
        context.SetValue("Preview", preview.GetAwaiter().GetResult());
        stream.Write(Encoding.UTF8.GetBytes(Template.Value.Render(context, HtmlEncoder.Create(UnicodeRanges.All))));

        // The scripts come last, so that the words show before Plotly is parsed.
        stream.Write("<script id=\"data\" type=\"application/json\">"u8);
        stream.Write(data.Span);
        foreach (var script in Scripts.Value)
        {
            stream.Write("</script>\n<script>"u8);
            stream.Write(script);
        }

        stream.Write("</script>\n</body>\n</html>\n"u8);
    }

    private static string Text(string asset) => Encoding.UTF8.GetString(Bytes(asset));

    private static byte[] Bytes(string asset)
    {
        using var stream = typeof(PageWriter).Assembly.GetManifestResourceStream(asset)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
