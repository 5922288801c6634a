using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Swarm.Analysis.Figures.Drawing;

/// <summary>
/// An OxyPlot model with two axes, to which marks are added. It leaves out what its axes cannot show.
/// </summary>
internal sealed class Plot(Axis x, Axis y)
{
    private readonly List<LegendKey> _keys = [];

    private readonly PlotModel _model = new()
    {
        Axes = { x, y },
        Culture = CultureInfo.InvariantCulture,
        DefaultFont = Ink.Font,
        DefaultFontSize = Ink.FontSize,
        TitleFontSize = Ink.FontSize,
        TitleFontWeight = FontWeights.Normal,
        TitlePadding = 1,
        ClipTitle = false,
        Padding = new OxyThickness(2, 2, 4, 3),
        PlotAreaBorderThickness = new OxyThickness(0.5),
        EdgeRenderingMode = Ink.Exact,
    };

    public string? Heading
    {
        get => _model.Title;
        set => _model.Title = value;
    }

    public void Explain(string name, Pen pen, KeyShape shape) => _keys.Add(new(name, pen, shape));

    public void Line(
        IEnumerable<double> xs,
        IEnumerable<double> ys,
        OxyColor colour,
        double[]? dashes = null,
        double thickness = Pen.Thickness
    )
    {
        var line = new LineSeries
        {
            Color = colour,
            Dashes = dashes,
            StrokeThickness = thickness,
            MinimumSegmentLength = 0.2,
        };
        line.Points.AddRange(xs.Zip(ys, (a, b) => Shows(a, b) ? new DataPoint(a, b) : DataPoint.Undefined));
        Add(line);
    }

    public void Markers(IEnumerable<double> xs, IEnumerable<double> ys, Pen pen, double size = Pen.MarkerSize)
    {
        var dots = new ScatterSeries
        {
            MarkerType = pen.Marker,
            MarkerSize = size,
            MarkerFill = pen.MarkerFill,
            MarkerStroke = pen.Colour,
            MarkerStrokeThickness = 0.3 * size,
        };
        dots.Points.AddRange(Shown(xs, ys).Select(point => new ScatterPoint(point.X, point.Y)));
        Add(dots);
    }

    public void Dots(IEnumerable<double> xs, IEnumerable<double> ys, OxyColor colour)
    {
        var dots = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = 0.5,
            MarkerFill = colour,
        };
        dots.Points.AddRange(Shown(xs, ys).Select(point => new ScatterPoint(point.X, point.Y)));
        Add(dots);
    }

    /// <summary>The levels lie between 0 and 1, in a row for each y.</summary>
    public void Contours(double[] xs, double[] ys, double[][] levels)
    {
        var data = new double[xs.Length, ys.Length];
        foreach (var (column, row) in xs.SelectMany((_, column) => ys.Select((_, row) => (column, row))))
        {
            data[column, row] = levels[row][column];
        }

        Add(
            new ContourSeries
            {
                ColumnCoordinates = xs,
                RowCoordinates = ys,
                Data = data,
                ContourLevels = [0.005, 0.03, 0.1, 0.25, 0.5, 0.75],
                Color = OxyColor.FromRgb(170, 170, 170),
                StrokeThickness = 0.4,
                LabelFormatString = " ",
                LabelBackground = OxyColors.Undefined,
            }
        );
    }

    /// <summary>A filled outline, below all lines and markers.</summary>
    public void Area(IEnumerable<double> xs, IEnumerable<double> ys, OxyColor fill, OxyColor? edge = null)
    {
        var area = new PolygonAnnotation
        {
            Fill = fill,
            Stroke = edge ?? OxyColors.Undefined,
            StrokeThickness = edge is null ? 0 : 0.5,
            LineStyle = LineStyle.Solid,
            MinimumSegmentLength = 0.01,
            Layer = AnnotationLayer.BelowSeries,
            EdgeRenderingMode = Ink.Exact,
        };
        area.Points.AddRange(Shown(xs, ys));
        if (area.Points.Count > 2)
        {
            _model.Annotations.Add(area);
        }
    }

    public void Box(double left, double right, double bottom, double top, OxyColor fill, OxyColor? edge = null) =>
        Area([left, right, right, left], [bottom, bottom, top, top], fill, edge);

    public void Label(string text, double atX, double atY, OxyColor colour) =>
        _model.Annotations.Add(
            new TextAnnotation
            {
                Text = text,
                TextPosition = new DataPoint(atX, atY),
                TextColor = colour,
                TextVerticalAlignment = VerticalAlignment.Middle,
                StrokeThickness = 0,
            }
        );

    public Panel ToPanel(double? height = null) => new(Draw) { Keys = _keys, Height = height };

    private void Draw(IRenderContext canvas, OxyRect box)
    {
        IPlotModel model = _model;
        model.Update(updateData: true);
        model.Render(canvas, box);

        // OxyPlot would only paint the message.
        if (_model.GetLastPlotException() is { } error)
        {
            throw new InvalidOperationException($"A figure could not be drawn: {error.Message}", error);
        }
    }

    private void Add(OxyPlot.Series.Series series)
    {
        series.EdgeRenderingMode = Ink.Exact;
        _model.Series.Add(series);
    }

    private bool Shows(double a, double b) =>
        Axes.CanShow(a, x is LogarithmicAxis) && Axes.CanShow(b, y is LogarithmicAxis);

    private IEnumerable<DataPoint> Shown(IEnumerable<double> xs, IEnumerable<double> ys) =>
        xs.Zip(ys, (a, b) => new DataPoint(a, b)).Where(point => Shows(point.X, point.Y));
}
