using System.Globalization;

namespace Swarm.Problems.Engineering.Photovoltaics;

/// <summary>
/// The fit of a user's curve. Saturation currents differ by ten orders of magnitude from one device to the next, so the
/// search is over their logarithms.
/// </summary>
[Component(
    "custom/pv",
    "The RMSE of a one- or two-diode circuit on your own table of measured voltage and current.",
    Withdrawn = true
)]
internal sealed class CustomFit : LaneProblem
{
    // Voc/(n·Vt) = ln(Isc/I0) is about 10 to 30 for real devices. The default bounds allow for more.
    private const double LeastExponent = 4;
    private const double GreatestExponent = 50;

    private readonly Curve _curve;
    private readonly int _diodes;
    private readonly int _cells;
    private readonly Variable[] _parameters;

    public CustomFit(Options options)
    {
        (_diodes, _cells) = (options.Model == Model.DoubleDiode ? 2 : 1, options.Cells ?? 1);
        var points = CurveTable.Read(options.Table, options.Ignore, parameters: 3 + (2 * _diodes));
        _curve = new Curve(points, _cells * Curve.ThermalVoltageAt(options.Temperature));
        _parameters = ChooseBounds(options).Parameters();
        Variables =
        [
            .. _parameters.Select(
                (parameter, j) =>
                    IsLogarithmic(j)
                        ? new Variable(
                            $"log10_{parameter.Name}",
                            ScalarMath.Log10(parameter.Lower),
                            ScalarMath.Log10(parameter.Upper)
                        )
                        {
                            Unit = "log10 µA",
                        }
                        : parameter
            ),
        ];
    }

    internal enum Model
    {
        SingleDiode,
        DoubleDiode,
    }

    public override IReadOnlyList<Variable> Variables { get; }

    public override double Cost => _curve.Nanoseconds(_diodes);

    public override IReadOnlyList<Quantity> Explain(ReadOnlySpan<double> x)
    {
        var parameters = OnePoint.InLanes(x);
        List<Quantity> figures = [new("RMSE", Evaluate(parameters, default)[0]) { Unit = "A" }];
        for (var j = 1; IsLogarithmic(j); j++)
        {
            figures.Add(new Quantity(_parameters[j].Name, parameters[j][0]) { Unit = _parameters[j].Unit });
        }

        return figures;
    }

    protected override Lanes Evaluate(Row x, Row constraints)
    {
        for (var j = 1; IsLogarithmic(j); j++)
        {
            x[j] = LaneMath.Exp(x[j] * ScalarMath.Log(10));
        }

        return _curve.Misfit(x, _diodes);
    }

    private static (double Lower, double Upper) Choose(double[]? given, string name, double lower, double upper) =>
        given switch
        {
            null => (lower, upper),
            [var from, var to] when from <= to && (to > 0 || name == "series-resistance") => (from, to),
            _ => throw new InputException(
                $"The bounds of '{name}' must be two numbers, the lower first and the upper above 0."
            )
            {
                Option = nameof(Options.Bounds),
            },
        };

    private bool IsLogarithmic(int variable) => variable >= 1 && variable <= _diodes;

    private Circuit ChooseBounds(Options options)
    {
        var (given, shortCircuit) = (
            options.Bounds,
            _curve.Points.Where(point => point.Voltage > 0).Max(point => point.Current)
        );
        var openCircuit = _curve
            .Points.Where(point => point.Voltage > 0)
            .MinBy(point => Math.Abs(point.Current))
            .Voltage;
        var exponent = openCircuit / _curve.ThermalVoltage;
        if (
            options.Cells is not null
            && given.Ideality is null
            && exponent is < LeastExponent or > 2 * GreatestExponent
        )
        {
            throw new InputException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The curve reaches {openCircuit:G4} V, which is {openCircuit / _cells:G3} V for each of "
                        + $"{_cells} cells. "
                ) + "That is no solar cell's voltage: correct 'cells' or the table's unit, or leave 'cells' out."
            )
            {
                Option = nameof(Options.Cells),
            };
        }

        var ideality = options.Cells is null
            ? Choose(given.Ideality, "ideality", exponent / GreatestExponent, exponent / LeastExponent)
            : Choose(given.Ideality, "ideality", 1, 2);
        var (least, greatest) = (
            1e6 * shortCircuit * ScalarMath.Exp(-GreatestExponent),
            1e6 * shortCircuit * ScalarMath.Exp(-LeastExponent)
        );
        var saturation = Choose(given.SaturationCurrent, "saturation-current", least, greatest);
        return new Circuit(_diodes)
        {
            Photocurrent = Choose(given.Photocurrent, "photocurrent", 0.5 * shortCircuit, 2 * shortCircuit),
            SaturationCurrent =
                saturation.Lower > 0 ? saturation : (Math.Min(least, 1e-6 * saturation.Upper), saturation.Upper),
            SeriesResistance = Choose(given.SeriesResistance, "series-resistance", 0, 0.5 * openCircuit / shortCircuit),
            ShuntResistance = Choose(given.ShuntResistance, "shunt-resistance", 0, 2000 * openCircuit / shortCircuit),
            Ideality = ideality,
        };
    }

    internal sealed record Options
    {
        [Option("A CSV file with the columns voltage and current.")]
        public required FileInfo Table { get; init; }

        [Option("The equivalent circuit.")]
        public Model Model { get; init; }

        [Option(
            "The cells' temperature during the measurement, in °C. It scales the fitted ideality.",
            Min = -270,
            Max = 250
        )]
        public double Temperature { get; init; } = 25;

        [Option(
            "The number of cells in series. With it the ideality is that of one cell, from 1 to 2; without it, "
                + "that of the whole device.",
            Min = 1,
            Max = 100_000
        )]
        public int? Cells { get; init; }

        [Option("Bounds in place of those that follow from the curve, each as [lower, upper].")]
        public Bounds Bounds { get; init; } = new();

        [Option("The headings of columns to pass over.")]
        public string[] Ignore { get; init; } = [];
    }

    internal sealed record Bounds
    {
        [Option("In A.", Min = 0)]
        public double[]? Photocurrent { get; init; }

        [Option("In µA, for each diode.", Min = 0)]
        public double[]? SaturationCurrent { get; init; }

        [Option("In Ω.", Min = 0)]
        public double[]? SeriesResistance { get; init; }

        [Option("In Ω.", Min = 0)]
        public double[]? ShuntResistance { get; init; }

        [Option("For each diode.", Min = 0)]
        public double[]? Ideality { get; init; }
    }
}
