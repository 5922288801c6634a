namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>The upper tail of N(0, 1), with the same bits on every machine, which a library's would not have.</summary>
internal static class NormalTail
{
    /// <summary>1 − Φ(x), within 1e-15, by the series Φ = ½ + φ·(x + x³/3 + x⁵/15 + …).</summary>
    public static double Beyond(double x)
    {
        if (!(Math.Abs(x) < 8))
        {
            return x < 0 ? 1 : 0;
        }

        var (sum, term) = (x, x);
        for (var k = 3; Math.Abs(term) > 1e-17 * Math.Abs(sum); k += 2)
        {
            term *= x * x / k;
            sum += term;
        }

        return Math.Max(0, 0.5 - (Density(x) * sum));
    }

    /// <summary>The x whose tail is p ≤ ½: Abramowitz and Stegun's 26.2.22, and two of Halley's steps.</summary>
    public static double Inverse(double p)
    {
        var t = Math.Sqrt(-2 * ScalarMath.Log(p));
        var x = t - ((2.30753 + (0.27061 * t)) / (1 + (t * (0.99229 + (0.04481 * t)))));
        for (var step = 0; step < 2; step++)
        {
            var newton = (Beyond(x) - p) / Density(x);
            x += newton / (1 - (0.5 * x * newton));
        }

        return x;
    }

    private static double Density(double x) => ScalarMath.Exp(-0.5 * x * x) / Math.Sqrt(Math.Tau);
}
