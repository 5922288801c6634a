using System.Runtime.CompilerServices;

namespace Swarm.Problems.Engineering.Photovoltaics;

/// <summary>
/// Measured points of a solar cell or module, in volts and amperes, and the thermal voltage at which they were taken.
/// </summary>
internal sealed record Curve((double Voltage, double Current)[] Points, double ThermalVoltage)
{
    /// <summary>kT/q, with the older values of the constants on which the published fits rest.</summary>
    public static double ThermalVoltageAt(double celsius) => 1.3806503e-23 * (273.15 + celsius) / 1.60217646e-19;

    /// <summary>The rough time of <see cref="Misfit"/> for one point, in nanoseconds.</summary>
    public double Nanoseconds(int diodes) => 5 + (1.6 * diodes * Points.Length);

    /// <summary>
    /// The root mean square of Iph − Σ I0·(exp(U/(n·Vt)) − 1) − U/Rsh − I, where U = V + I·Rs. As in the literature's
    /// benchmark, the measured current stands on both sides, and no implicit equation is solved.
    /// </summary>
    /// <param name="x">Iph; each diode's I0 in µA; Rs; Rsh; each diode's n.</param>
    /// <param name="diodes">1 or 2.</param>
    public Lanes Misfit(Row x, int diodes)
    {
        var (photocurrent, series, shuntConductance) = (x[0], x[diodes + 1], 1 / x[diodes + 2]);
        var (firstSaturation, firstSlope) = (1e-6 * x[1], 1 / (x[diodes + 3] * ThermalVoltage));
        var (lastSaturation, lastSlope) = (1e-6 * x[diodes], 1 / (x[(2 * diodes) + 2] * ThermalVoltage));
        Lanes squares = 0;
        foreach (var (voltage, current) in Points)
        {
            var junction = voltage + (current * series);
            var residual =
                photocurrent
                - DiodeCurrent(firstSaturation, firstSlope, junction)
                - (junction * shuntConductance)
                - current;
            if (diodes == 2)
            {
                residual -= DiodeCurrent(lastSaturation, lastSlope, junction);
            }

            squares += residual * residual;
        }

        return Lanes.Sqrt(squares / Points.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes DiodeCurrent(Lanes saturation, Lanes slope, Lanes voltage) =>
        saturation * (LaneMath.Exp(voltage * slope) - 1);
}
