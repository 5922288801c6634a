namespace Swarm.Problems.Engineering.Photovoltaics;

/// <summary>An equivalent circuit: its number of diodes, and the bounds of its parameters.</summary>
internal sealed record Circuit(int Diodes)
{
    public required (double Lower, double Upper) Photocurrent { get; init; }

    public required (double Lower, double Upper) SaturationCurrent { get; init; }

    public required (double Lower, double Upper) SeriesResistance { get; init; }

    public required (double Lower, double Upper) ShuntResistance { get; init; }

    public required (double Lower, double Upper) Ideality { get; init; }

    /// <summary>The parameters in the order that <see cref="Curve.Misfit"/> takes them.</summary>
    public Variable[] Parameters() =>
        [
            Parameter("photocurrent", Photocurrent, "A"),
            .. OfEachDiode("saturation_current", SaturationCurrent, "µA"),
            Parameter("series_resistance", SeriesResistance, "Ω"),
            Parameter("shunt_resistance", ShuntResistance, "Ω"),
            .. OfEachDiode("ideality", Ideality, null),
        ];

    private static Variable Parameter(string name, (double Lower, double Upper) bounds, string? unit) =>
        new(name, bounds.Lower, bounds.Upper) { Unit = unit };

    private IEnumerable<Variable> OfEachDiode(string name, (double, double) bounds, string? unit) =>
        Enumerable.Range(1, Diodes).Select(diode => Parameter(Diodes == 1 ? name : $"{name}{diode}", bounds, unit));
}
