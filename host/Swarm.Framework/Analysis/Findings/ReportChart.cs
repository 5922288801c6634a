using System.Text.Json.Serialization;

namespace Swarm.Analysis.Findings;

/// <summary>
/// A simple chart. It leaves out numbers that are not finite and, on a logarithmic axis, those that are not positive.
/// </summary>
[JsonDerivedType(typeof(BarChart), "bars")]
[JsonDerivedType(typeof(Histogram), "histogram")]
[JsonDerivedType(typeof(ScatterChart), "scatter")]
[JsonDerivedType(typeof(LineChart), "lines")]
[JsonDerivedType(typeof(HeatMap), "heat")]
[JsonDerivedType(typeof(FrontChart), "front")]
[JsonDerivedType(typeof(Plate), "plate")]
[JsonDerivedType(typeof(RadarChart), "radar")]
[JsonDerivedType(typeof(ViolinChart), "violins")]
[JsonDerivedType(typeof(SpaceChart), "space")]
internal abstract record ReportChart(string Title)
{
    public string XTitle { get; init; } = "";

    public string YTitle { get; init; } = "";

    public bool LogY { get; init; }

    /// <summary>How to read it; shown below.</summary>
    public string? Note { get; init; }
}

internal sealed record Series(string Name, IReadOnlyList<double> Values);

/// <summary>A group of bars for each category, with one bar of each series.</summary>
internal sealed record BarChart(string Title, IReadOnlyList<string> Categories, IReadOnlyList<Series> Series)
    : ReportChart(Title);

/// <summary>How the values of each series are spread.</summary>
internal sealed record Histogram(string Title, IReadOnlyList<Series> Series) : ReportChart(Title);

/// <summary>The labels, if any, name the points under the pointer.</summary>
internal sealed record PointSeries(
    string Name,
    IReadOnlyList<double> X,
    IReadOnlyList<double> Y,
    IReadOnlyList<string>? Labels = null
);

internal sealed record ScatterChart(string Title, IReadOnlyList<PointSeries> Series) : ReportChart(Title)
{
    public bool LogX { get; init; }

    /// <summary>Whether to draw the line y = x.</summary>
    public bool Diagonal { get; init; }
}

/// <summary>A line, in a band from <see cref="Low"/> to <see cref="High"/> if it has those.</summary>
internal sealed record Curve(string Name, IReadOnlyList<double> X, IReadOnlyList<double> Y)
{
    public IReadOnlyList<double> Low { get; init; } = [];

    public IReadOnlyList<double> High { get; init; } = [];
}

internal sealed record LineChart(string Title, IReadOnlyList<Curve> Curves) : ReportChart(Title)
{
    public bool LogX { get; init; }

    /// <summary>Whether to mark every point, as suits a few measured ones.</summary>
    public bool Markers { get; init; }

    /// <summary>If there are any, they name the places 0, 1, 2 and so on of the x axis.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];
}

/// <summary>
/// A value for each row and column. The best is the darkest; <c>LogY</c> makes the shades logarithmic.
/// </summary>
internal sealed record HeatMap(
    string Title,
    IReadOnlyList<string> Columns,
    IReadOnlyList<string> Rows,
    IReadOnlyList<IReadOnlyList<double>> Values
) : ReportChart(Title)
{
    public bool HigherIsBetter { get; init; }
}

/// <summary>One trade-off: its objectives, each in its own sense, and what its variables are there.</summary>
internal sealed record ChartPoint(IReadOnlyList<double> Values, IReadOnlyList<string> Variables);

internal sealed record ChartFront(string Name, IReadOnlyList<ChartPoint> Points);

/// <summary>
/// Fronts: in the plane for two objectives, in a box for three, and in parallel coordinates for more. Picking a point
/// in the page shows its variables.
/// </summary>
internal sealed record FrontChart(
    string Title,
    IReadOnlyList<string> Objectives,
    IReadOnlyList<string> Variables,
    IReadOnlyList<ChartFront> Fronts
) : ReportChart(Title)
{
    /// <summary>Drawn in grey behind the others, for two or three objectives.</summary>
    public IReadOnlyList<IReadOnlyList<double>> TrueFront { get; init; } = [];
}
