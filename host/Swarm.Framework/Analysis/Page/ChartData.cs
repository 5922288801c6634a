using Swarm.Analysis.Findings;

namespace Swarm.Analysis.Page;

/// <summary>A <see cref="ReportChart"/> as charts.js reads it.</summary>
internal sealed class ChartData(PlotJson json, string curveDigits = "G10")
{
    public void Write(ReportChart chart)
    {
        json.Text("xTitle", chart.XTitle);
        json.Text("yTitle", chart.YTitle);
        json.Flag("logY", chart.LogY);
        switch (chart)
        {
            case BarChart bars:
                json.Texts("categories", bars.Categories);
                json.Objects("series", bars.Series, Write);
                break;
            case Histogram histogram:
                json.Objects("series", histogram.Series, Write);
                break;
            case ScatterChart scatter:
                json.Flag("logX", scatter.LogX);
                json.Flag("diagonal", scatter.Diagonal);
                json.Objects("series", scatter.Series, Write);
                break;
            case LineChart lines:
                json.Flag("logX", lines.LogX);
                json.Flag("markers", lines.Markers);
                json.Texts("categories", lines.Categories);
                json.Objects("series", lines.Curves, Write);
                break;
            case HeatMap map:
                json.Flag("higherIsBetter", map.HigherIsBetter);
                json.Texts("columns", map.Columns);
                json.Texts("rows", map.Rows);
                json.Rows("values", map.Values);
                break;
            case FrontChart fronts:
                json.Texts("objectives", fronts.Objectives);
                json.Texts("variables", fronts.Variables);
                json.Rows("truth", fronts.TrueFront, "G5");
                json.Objects("series", fronts.Fronts, Write);
                break;
        }
    }

    private void Write(Series series)
    {
        json.Text("name", series.Name);
        json.Numbers("values", series.Values);
    }

    private void Write(PointSeries series)
    {
        json.Text("name", series.Name);
        json.Numbers("x", series.X);
        json.Numbers("y", series.Y);
        json.Texts("labels", series.Labels ?? []);
    }

    private void Write(Curve curve)
    {
        json.Text("name", curve.Name);
        json.Numbers("x", curve.X);
        json.Numbers("y", curve.Y, curveDigits);
        json.Numbers("low", curve.Low, curveDigits);
        json.Numbers("high", curve.High, curveDigits);
    }

    private void Write(ChartFront front)
    {
        json.Text("name", front.Name);
        json.Objects("points", front.Points, Write);
    }

    private void Write(ChartPoint point)
    {
        json.Numbers("values", point.Values, "G10");
        json.Texts("variables", point.Variables);
    }
}
