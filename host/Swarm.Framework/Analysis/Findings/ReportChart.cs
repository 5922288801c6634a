using System.Text.Json.Serialization;

namespace Swarm.Analysis.Findings;

/// <summary>
/// A simple chart. It leaves out numbers that are not finite and, on a logarithmic axis, those that are not positive.
/// </summary>
[JsonDerivedType(typeof(BarChart), "bars")]
[JsonDerivedType(typeof(Histogram), "histogram")]
[JsonDerivedType(typeof(ScatterChart), "scatter")]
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
