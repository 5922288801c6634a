using Swarm.Analysis.Figures;
using Swarm.Analysis.Figures.Formats;
using Swarm.Analysis.Findings;

namespace Swarm.Analysis.Page;

internal sealed record PageSection(string Id, string Title, IReadOnlyList<Block> Blocks);

/// <summary>One piece of a section. The template has a case for each kind.</summary>
internal sealed record Block(string Kind)
{
    public string? Title { get; private init; }

    public string? Text { get; private init; }

    public ReportTable? Table { get; private init; }

    /// <summary>The function in the page's scripts that fills it.</summary>
    public string? Script { get; private init; }

    /// <summary>Which of several plots with the same script it is.</summary>
    public string? Subject { get; init; }

    /// <summary>A picture's SVG, in Base64.</summary>
    public string? Image { get; private init; }

    public static Block Lead(string text) => new("lead") { Text = text };

    public static Block Paragraph(string text) => new("paragraph") { Text = text };

    public static Block Caveat(string text) => new("caveat") { Text = text };

    /// <summary>Folded away under its title.</summary>
    public static Block Code(string title, string text) => new("code") { Title = title, Text = text };

    public static Block Of(ReportTable table) => new("table") { Table = table };

    public static Block Of(ReportChart chart)
    {
        if (chart is Plate plate)
        {
            return Picture(plate);
        }

        var script = chart switch
        {
            BarChart => "bars",
            Histogram => "histogram",
            LineChart => "lines",
            HeatMap => "heat",
            FrontChart => "front",
            _ => "scatter",
        };
        return Plot(script, chart.Title, chart.Note);
    }

    public static Block Plot(string script, string title, string? note) =>
        new("plot")
        {
            Script = script,
            Title = title,
            Text = note,
        };

    /// <summary>Controls, or a table that follows them.</summary>
    public static Block Widget(string script, string? note = null) => new("widget") { Script = script, Text = note };

    private static Block Picture(Plate plate)
    {
        using var svg = new MemoryStream();
        SvgFormat.Write(PlatePanels.Of(plate), svg);
        return new("picture")
        {
            Title = plate.Title,
            Text = plate.Note,
            Subject = plate.Panels.Count > 1 ? "wide" : "narrow",
            Image = Convert.ToBase64String(svg.ToArray()),
        };
    }
}
