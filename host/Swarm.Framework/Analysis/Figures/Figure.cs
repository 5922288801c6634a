using OxyPlot;
using Swarm.Analysis.Figures.Drawing;

namespace Swarm.Analysis.Figures;

/// <summary>One plot. Lengths are in points.</summary>
/// <param name="Draw">Draws it into a box.</param>
internal sealed record Panel(Action<IRenderContext, OxyRect> Draw)
{
    /// <summary>Its height, if that depends on its rows and not on its width.</summary>
    public double? Height { get; init; }

    /// <summary>What the legend must explain.</summary>
    public IReadOnlyList<LegendKey> Keys { get; init; } = [];
}

/// <summary>A picture for a paper: one panel in a column's width, or a grid in a page's, over one legend.</summary>
/// <param name="Name">Gives the file its name.</param>
/// <param name="Caption">Stays out of the picture, since a paper sets its own.</param>
/// <param name="Panels">Row by row.</param>
internal sealed record Figure(string Name, string Caption, IReadOnlyList<Panel> Panels)
{
    /// <summary>88 mm and 180 mm, the usual widths of one column and of two.</summary>
    public const double ColumnWidth = 249.4;
    public const double PageWidth = 510.2;

    public double Width { get; init; } = ColumnWidth;

    public int Columns { get; init; } = 1;

    /// <summary>Whether a grid shows the same.</summary>
    public bool IsInGrid { get; init; }

    /// <summary>Whether the report shows it as it is, and not as a plot of its own.</summary>
    public bool IsPlate { get; init; }

    public double Height => (Rows * RowHeight) + Legend.Height;

    private int Rows => (Panels.Count + Columns - 1) / Columns;

    private double RowHeight => Panels[0].Height ?? Math.Clamp(0.7 * Width / Columns, 96, 240);

    private Legend Legend => new([.. Panels.SelectMany(panel => panel.Keys).Distinct()], Width);

    public static int ColumnsFor(int panels) =>
        panels switch
        {
            1 => 1,
            2 or 4 => 2,
            <= 12 => 3,
            <= 24 => 4,
            _ => 5,
        };

    public void Draw(IRenderContext canvas)
    {
        var width = Width / Columns;
        foreach (var (place, panel) in Panels.Index())
        {
            var (row, column) = Math.DivRem(place, Columns);
            panel.Draw(canvas, new OxyRect(column * width, row * RowHeight, width, RowHeight));
        }

        Legend.Draw(canvas, Rows * RowHeight);
    }
}
