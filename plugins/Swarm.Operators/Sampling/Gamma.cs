namespace Swarm.Operators.Sampling;

/// <summary>
/// The gamma function without the C library, by Lanczos's series with the constants of Pugh's thesis (2004).
/// </summary>
internal static class Gamma
{
    private const double Shift = 10.900511;
    private const double TwiceRootOfEOverPi = 1.8603827342052657;

    private static readonly double[] Weights =
    [
        2.48574089138753565546e-5,
        1.05142378581721974210,
        -3.45687097222016235469,
        4.51227709466894823700,
        -2.98285225323576655721,
        1.05639711577126713077,
        -1.95428773191645869583e-1,
        1.70970543404441224307e-2,
        -5.71926117404305781283e-4,
        4.63399473359905636708e-6,
        -2.71994908488607703910e-9,
    ];

    /// <summary>Γ(z) for z ≥ ½.</summary>
    public static double Of(double z)
    {
        var sum = Weights[0];
        for (var k = 1; k < Weights.Length; k++)
        {
            sum += Weights[k] / (z + k - 1);
        }

        return sum * TwiceRootOfEOverPi * ScalarMath.Pow((z - 0.5 + Shift) / Math.E, z - 0.5);
    }
}
