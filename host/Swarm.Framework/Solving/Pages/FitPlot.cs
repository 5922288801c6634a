using Swarm.Analysis.Findings;
using Swarm.Analysis.Page;

namespace Swarm.Solving.Pages;

/// <summary>A fit's data, curve and residuals. Without an abscissa, they stand over the model's values.</summary>
internal sealed class FitPlot
{
    private const int MostEvenRows = 3000;
    private const int MostOutliers = 200;

    private readonly DataFit _fit;
    private readonly double[] _predicted;
    private readonly IReadOnlyList<double> _across;
    private readonly int[] _shown;
    private readonly IReadOnlyList<(double X, double Y)> _curve;

    public FitPlot(DataFit fit, double[] point)
    {
        (_fit, _predicted) = (fit, new double[fit.Observed.Count]);
        fit.Predict(point, _predicted);
        _across = fit.Abscissa ?? _predicted;
        int[] rows = [.. Enumerable.Range(0, _predicted.Length).OrderBy(i => _across[i])];
        var stride = ((rows.Length - 1) / MostEvenRows) + 1;
        var outliers = rows.OrderByDescending(i => Math.Abs(Residual(i))).Take(MostOutliers).ToHashSet();
        _shown = [.. rows.Where((i, place) => place % stride == 0 || outliers.Contains(i))];
        _curve = fit.Curve(point) is { Count: > 0 } smooth
            ? smooth
            : [.. _shown.Select(i => (_across[i], _predicted[i]))];
    }

    public IEnumerable<Block> Blocks =>
        [
            Block.Plot(
                "fit",
                "Data and model",
                (
                    _fit.Abscissa is null
                        ? "Each observation stands over the model's value for it, so a perfect fit lies on the line. "
                        : ""
                )
                    + (_fit.Sigma is null ? "" : "The bars reach one sigma to each side. ")
                    + (
                        _shown.Length < _predicted.Length
                            ? $"Of {_predicted.Length} observations, it shows {_shown.Length}: evenly spaced ones, "
                                + $"and the {MostOutliers} that fit worst."
                            : ""
                    )
            ),
            Block.Plot(
                "residuals",
                "Residuals",
                "Observed less predicted. They should scatter around 0; a pattern means that the model misses "
                    + "something."
            ),
        ];

    /// <summary>What stands in for the first plot until the scripts run.</summary>
    public ReportChart Preview =>
        new ScatterChart(
            "Data and model",
            [
                new("data", [.. Shown(i => _across[i])], [.. Shown(i => _fit.Observed[i])]),
                new("model", [.. Shown(i => _across[i])], [.. Shown(i => _predicted[i])]),
            ]
        )
        {
            XTitle = XTitle,
            YTitle = _fit.ObservedName,
        };

    private string XTitle => _fit.Abscissa is null ? $"predicted {_fit.ObservedName}" : _fit.AbscissaName;

    public void Write(PlotJson json)
    {
        json.Text("xTitle", XTitle);
        json.Text("yTitle", _fit.ObservedName);
        json.Numbers("x", Shown(i => _across[i]));
        json.Numbers("y", Shown(i => _fit.Observed[i]));
        json.Numbers("sigma", _fit.Sigma is { } sigma ? Shown(i => sigma[i]) : []);
        json.Numbers("residuals", Shown(Residual), "G6");
        json.Numbers("curveX", _curve.Select(point => point.X));
        json.Numbers("curveY", _curve.Select(point => point.Y));
    }

    private double Residual(int i) => (_fit.Observed[i] - _predicted[i]) / (_fit.Sigma?[i] ?? 1);

    private IEnumerable<double> Shown(Func<int, double> ofRow) => _shown.Select(ofRow);
}
