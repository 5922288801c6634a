namespace Swarm.Analysis.Findings;

/// <summary>
/// Charts in a grid, each under its title, over one legend. The report shows it as it is printed, as a picture. The
/// other charts of this file stand only in a plate.
/// </summary>
internal sealed record Plate(string Title, IReadOnlyList<ReportChart> Panels) : ReportChart(Title)
{
    /// <summary>Gives its file a name.</summary>
    public string Name { get; init; } = "";

    /// <summary>By default as suits the number of panels.</summary>
    public int? Columns { get; init; }
}

/// <summary>A spoke for each problem, and on it each series' rank out of <c>Count</c>.</summary>
internal sealed record RadarChart(string Title, IReadOnlyList<string> Spokes, IReadOnlyList<Series> Series, int Count)
    : ReportChart(Title);

/// <summary>The spread of each series, as the outline of its density.</summary>
internal sealed record ViolinChart(string Title, IReadOnlyList<Series> Series) : ReportChart(Title);

/// <summary>Points of a search: the members at one time, or one member over time.</summary>
internal sealed record Trail(string Name, IReadOnlyList<double[]> Points);

/// <summary>Points in a box of two or three variables.</summary>
internal sealed record SpaceChart(string Title, double[] Lower, double[] Upper, IReadOnlyList<Trail> Trails)
    : ReportChart(Title)
{
    /// <summary>Whether lines join each trail's points.</summary>
    public bool AreJoined { get; init; }

    /// <summary>
    /// For two variables, the problem's levels on an even grid, in a row for each value of the second.
    /// </summary>
    public double[][] Levels { get; init; } = [];
}
