using System.Runtime.CompilerServices;
using Swarm.Problems.Bbob.Instances;
using static Swarm.Sdk.LaneMath;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Bbob.Functions;

/// <summary>Changes one point per lane. It may overwrite them, and returns the row that holds the result.</summary>
internal delegate Row Transform(Row v);

/// <summary>What BBOB does to a point before a formula sees it.</summary>
internal static class Transforms
{
    public const double Bound = 5;

    public static Kernel Chain(Transform[] transforms, Kernel formula) =>
        z =>
        {
            foreach (var transform in transforms)
            {
                z = transform(z);
            }

            return formula(z);
        };

    public static Transform Shift(double[] optimum) =>
        [MethodImpl(Jit.Apart)]
    (v) =>
        {
            for (var i = 0; i < optimum.Length; i++)
            {
                v[i] -= optimum[i];
            }

            return v;
        };

    public static Transform Scale(double[] factors) =>
        [MethodImpl(Jit.Apart)]
    (v) =>
        {
            for (var i = 0; i < factors.Length; i++)
            {
                v[i] *= factors[i];
            }

            return v;
        };

    /// <summary>Multiplies by a square matrix, given row by row.</summary>
    public static Transform Map(double[] entries)
    {
        var size = (int)Math.Sqrt(entries.Length);
        var (map, product) = (new LinearMap(entries, size), new Matrix(1, size * Lanes.Count));
        return v =>
        {
            map.Apply(v, product[0]);
            return product[0];
        };
    }

    /// <summary>T_asy: raises each positive v to the power 1 + β·t·√v.</summary>
    public static Transform Skew(Instance instance, double beta)
    {
        var slopes = instance.Along(t => beta * t);
        return [MethodImpl(Jit.Apart)]
        (v) =>
        {
            for (var i = 0; i < slopes.Length; i++)
            {
                var positive = v[i] > 0;
                var x = Select(positive, v[i], 1);
                v[i] = Select(positive, Pow(x, 1 + (slopes[i] * Sqrt(x))), v[i]);
            }

            return v;
        };
    }

    /// <summary>T_osz of every coordinate.</summary>
    [MethodImpl(Jit.Apart)]
    public static Row Oscillate(Row v)
    {
        for (var i = 0; i < v.Blocks; i++)
        {
            v[i] = Oscillation.Of(v[i]);
        }

        return v;
    }

    /// <summary>Makes the positive side of every other coordinate ten times as steep.</summary>
    [MethodImpl(Jit.Apart)]
    public static Row SteepenEven(Row v)
    {
        for (var i = 0; i < v.Blocks; i += 2)
        {
            v[i] = Select(v[i] > 0, 10 * v[i], v[i]);
        }

        return v;
    }
}
