using System.Runtime.CompilerServices;
using static Swarm.Sdk.LaneMath;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Bbob.Functions;

/// <summary>The formulas with one minimum.</summary>
internal static class Unimodal
{
    /// <summary>Σ w·z².</summary>
    public static Kernel Squares(double[] weights) =>
        [MethodImpl(Jit.Apart)]
    (z) =>
        {
            Lanes sum = 0;
            for (var i = 0; i < weights.Length; i++)
            {
                sum = MultiplyAdd(weights[i] * z[i], z[i], sum);
            }

            return sum;
        };

    /// <summary>A plane that falls to a corner of the box, and is level beyond it.</summary>
    public static Kernel Slope(double[] towards, double[] slopes) =>
        [MethodImpl(Jit.Apart)]
    (x) =>
        {
            Lanes sum = 0;
            for (var i = 0; i < slopes.Length; i++)
            {
                sum += slopes[i] * Max(0, Transforms.Bound - (Math.Sign(towards[i]) * x[i]));
            }

            return sum;
        };

    /// <summary>A sphere that is a hundred times as steep wherever z has the optimum's sign.</summary>
    public static Kernel Sector(double[] optimum) =>
        [MethodImpl(Jit.Apart)]
    (z) =>
        {
            for (var i = 0; i < optimum.Length; i++)
            {
                z[i] = Select(z[i] * optimum[i] > 0, 100 * z[i], z[i]);
            }

            return Pow(Oscillation.Of(Textbook.Sphere(z)), 0.9);
        };

    /// <summary>An ellipsoid of rounded coordinates. Only the innermost plateau has a slope, along the first.</summary>
    public static Kernel Steps(Transform rotate, double[] weights)
    {
        var ellipsoid = Squares(weights);
        return [MethodImpl(Jit.Apart)]
        (v) =>
        {
            var slope = Abs(v[0]) / 1e4;
            for (var i = 0; i < v.Blocks; i++)
            {
                v[i] = Select(Abs(v[i]) > 0.5, Floor(v[i] + 0.5), Floor((10 * v[i]) + 0.5) / 10);
            }

            return 0.1 * Max(slope, ellipsoid(rotate(v)));
        };
    }

    [MethodImpl(Jit.Apart)]
    public static Lanes SharpRidge(Row z) =>
        (z[0] * z[0]) + (100 * Sqrt(Textbook.Sphere(z.SliceBlocks(1, z.Blocks - 1))));

    /// <summary>√Σ |z|^p.</summary>
    public static Kernel Powers(double[] powers) =>
        [MethodImpl(Jit.Apart)]
    (z) =>
        {
            Lanes sum = 0;
            for (var i = 0; i < powers.Length; i++)
            {
                sum += Pow(Abs(z[i]), powers[i]);
            }

            return Sqrt(sum);
        };
}
