using OxyPlot;

namespace Swarm.Analysis.Figures.Drawing;

/// <summary>How a series looks. Dashes, markers and shades tell series apart where print has no colour.</summary>
internal sealed record Pen(int Place)
{
    public const double Thickness = 0.9;
    public const double MarkerSize = 1.7;

    /// <summary>The colours of the report's style.js.</summary>
    private static readonly uint[] Colours =
    [
        0x0072b2,
        0xd55e00,
        0x009e73,
        0xcc79a7,
        0xe69f00,
        0x56b4e9,
        0x222222,
        0x882255,
    ];

    private static readonly double[]?[] DashPatterns = [null, [4, 2], [1, 1.5], [5, 1.5, 1, 1.5], [8, 2.5]];
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];
    private static readonly double[] Whiteness = [0, 0.75, 0.35, 0.92];

    public OxyColor Colour => OxyColor.FromUInt32(0xff000000 | Colours[Place % Colours.Length]);

    /// <summary>In multiples of the thickness.</summary>
    public double[]? Dashes => DashPatterns[Place % DashPatterns.Length];

    public MarkerType Marker => Markers[Place % Markers.Length];

    /// <summary>The markers come once full and once hollow.</summary>
    public OxyColor MarkerFill => Place / Markers.Length % 2 == 0 ? Colour : OxyColors.White;

    /// <summary>For bars: neighbours are dark and light in turn.</summary>
    public OxyColor Fill => OxyColor.Interpolate(Colour, OxyColors.White, Whiteness[Place % Whiteness.Length]);

    public OxyColor Band => OxyColor.FromAColor(30, Colour);

    public void Line(IRenderContext canvas, params ScreenPoint[] points) =>
        canvas.DrawLine(points, Colour, Thickness, EdgeRenderingMode.PreferGeometricAccuracy, Dashes, LineJoin.Round);

    public void Mark(IRenderContext canvas, ScreenPoint point, double size = MarkerSize) =>
        canvas.DrawMarker(
            point,
            Marker,
            null,
            size,
            MarkerFill,
            Colour,
            0.3 * size,
            EdgeRenderingMode.PreferGeometricAccuracy
        );
}
