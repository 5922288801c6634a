using OxyPlot;
using OxyPlot.Axes;

namespace Swarm.Analysis.Figures.Drawing;

/// <summary>A logarithmic axis that has a few round labels however small it is drawn, and whatever its range.</summary>
internal sealed class PowerAxis : LogarithmicAxis
{
    /// <summary>From this range on, the labels are powers of ten.</summary>
    private const double ManyDecades = 2.2;

    private readonly double _low;
    private readonly double _high;
    private bool _measuring;

    /// <summary>Takes the logarithms of its ends.</summary>
    public PowerAxis(double low, double high) =>
        (_low, _high, Minimum, Maximum, LabelFormatter) = (low, high, Math.Pow(10, low), Math.Pow(10, high), Label);

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        var length = IsHorizontal() ? PlotModel.PlotArea.Width : PlotModel.PlotArea.Height;
        var most = Math.Max(4, length / IntervalLength);
        (majorLabelValues, majorTickValues, minorTickValues) = (Ticks(most), Ticks(most), []);
    }

    /// <summary>OxyPlot would measure a power with its markup, as far wider than it is.</summary>
    public override void Measure(IRenderContext rc)
    {
        _measuring = true;
        base.Measure(rc);
        _measuring = false;
    }

    private List<double> Ticks(double most)
    {
        var exponents = Enumerable.Range((int)Math.Floor(_low), (int)(_high - _low) + 2).ToList();
        if (_high - _low >= ManyDecades)
        {
            var step = (int)Math.Ceiling((_high - _low) / most);
            return Within(exponents.Where(exponent => exponent % step == 0), [1]);
        }

        double[][] ladders =
        [
            [1, 1.5, 2, 3, 4, 5, 6, 8],
            [1, 2, 5],
            [1, 3],
        ];
        var ticks = ladders.Select(ladder => Within(exponents, ladder)).FirstOrDefault(found => found.Count <= most);
        var unit = Math.Pow(10, Math.Floor(Math.Log10((Maximum - Minimum) / 2)));
        var evenStep = unit * Math.Ceiling((Maximum - Minimum) / unit / 4);
        return ticks is { Count: > 1 } ? ticks : [.. AxisUtilities.CreateTickValues(Minimum, Maximum, evenStep)];
    }

    private List<double> Within(IEnumerable<int> exponents, double[] factors) =>
        [
            .. exponents
                .SelectMany(exponent => factors.Select(factor => factor * Math.Pow(10, exponent)))
                .Where(tick => tick >= Minimum && tick <= Maximum),
        ];

    private string Label(double number)
    {
        var exponent = Axes.Digits(Math.Round(Math.Log10(number)));
        return _high - _low < ManyDecades ? Axes.Digits(number)
            : _measuring ? $"10{exponent}"
            : $"10^{{{exponent}}}";
    }
}
