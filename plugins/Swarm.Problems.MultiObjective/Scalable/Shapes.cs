using Swarm.Operators.Fronts;
using static Swarm.Sdk.LaneMath;

namespace Swarm.Problems.MultiObjective.Scalable;

/// <summary>The pair of functions (a, b) from which a front is built.</summary>
internal enum Shape
{
    /// <summary>t and 1 − t.</summary>
    Linear,

    /// <summary>cos(πt/2) and sin(πt/2).</summary>
    CosineFirst,

    /// <summary>sin(πt/2) and cos(πt/2).</summary>
    SineFirst,

    /// <summary>1 − cos(πt/2) and 1 − sin(πt/2).</summary>
    Convex,
}

/// <summary>The surfaces that DTLZ and WFG share.</summary>
internal static class Shapes
{
    /// <summary>The most points in a sample of a surface.</summary>
    public const int SampleSize = 2000;

    /// <summary>Sets f_1 = scale·a(p_1)···a(p_{M−1}) and f_m = scale·a(p_1)···a(p_{M−m})·b(p_{M−m+1}).</summary>
    public static void Apply(this Shape shape, Row position, Lanes scale, Row f, int objectives)
    {
        for (var i = 0; i < objectives - 1; i++)
        {
            var t = position[i];
            var (a, b) = shape switch
            {
                Shape.Linear => (t, 1 - t),
                Shape.CosineFirst => (CosTurns(t / 4), SinTurns(t / 4)),
                Shape.SineFirst => (SinTurns(t / 4), CosTurns(t / 4)),
                _ => (1 - CosTurns(t / 4), 1 - SinTurns(t / 4)),
            };
            f[objectives - 1 - i] = scale * b;
            scale *= a;
        }

        f[0] = scale;
    }

    /// <summary>Points of the plane Σf = 1.</summary>
    public static IEnumerable<double[]> Simplex(int objectives) => SimplexLattice.Of(objectives, SampleSize);

    /// <summary>Points of the sphere Σf² = 1.</summary>
    public static IEnumerable<double[]> Sphere(int objectives) =>
        Simplex(objectives).Select(w => Scaled(w, 1 / Math.Sqrt(w.Sum(x => x * x))));

    public static double[] Scaled(double[] point, double factor) => Array.ConvertAll(point, x => factor * x);

    /// <summary>The position at which the linear shape gives a point of the simplex.</summary>
    public static double[] PositionOf(double[] w)
    {
        var position = new double[w.Length - 1];
        var sum = w[0];
        for (var m = 1; m < w.Length; m++)
        {
            position[^m] = sum > 0 ? sum / (sum + w[m]) : 0;
            sum += w[m];
        }

        return position;
    }
}
