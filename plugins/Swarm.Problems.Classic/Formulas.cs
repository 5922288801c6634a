using System.Runtime.CompilerServices;
using static Swarm.Sdk.LaneMath;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Classic;

/// <summary>The classic functions that are not in <see cref="Textbook"/>.</summary>
internal static class Formulas
{
    [MethodImpl(Jit.Apart)]
    public static Lanes Schwefel222(Row z)
    {
        Lanes sum = 0,
            product = 1;
        for (var i = 0; i < z.Blocks; i++)
        {
            sum += Abs(z[i]);
            product *= Abs(z[i]);
        }

        // A product that has overflowed and then meets a zero is NaN, where it should be 0.
        return sum + Max(product, 0);
    }

    [MethodImpl(Jit.Apart)]
    public static Lanes Schwefel12(Row z)
    {
        Lanes sum = 0,
            partial = 0;
        for (var i = 0; i < z.Blocks; i++)
        {
            partial += z[i];
            sum = MultiplyAdd(partial, partial, sum);
        }

        return sum;
    }

    [MethodImpl(Jit.Apart)]
    public static Lanes Schwefel221(Row z)
    {
        Lanes largest = 0;
        for (var i = 0; i < z.Blocks; i++)
        {
            largest = Max(Abs(z[i]), largest);
        }

        return largest;
    }

    [MethodImpl(Jit.Apart)]
    public static Lanes Schwefel(Row z)
    {
        Lanes sum = 0;
        for (var i = 0; i < z.Blocks; i++)
        {
            var x = z[i];
            sum += 418.9829 - (x * Sin(Sqrt(Abs(x))));
        }

        return sum;
    }

    [MethodImpl(Jit.Apart)]
    public static Lanes CrossInTray(Row z) => -0.0001 * Pow(Abs(SineProduct(z) * Envelope(z)) + 1, 0.1);

    [MethodImpl(Jit.Apart)]
    public static Lanes DropWave(Row z)
    {
        var squares = Textbook.Sphere(z);
        return -(1 + Cos(12 * Sqrt(squares))) / ((0.5 * squares) + 2);
    }

    [MethodImpl(Jit.Apart)]
    public static Lanes Eggholder(Row z)
    {
        Lanes x = z[0],
            y = z[1] + 47;
        return (-y * Sin(Sqrt(Abs(y + (0.5 * x))))) - (x * Sin(Sqrt(Abs(x - y))));
    }

    public static Lanes Shubert(Row z) => ShubertFactor(z[0]) * ShubertFactor(z[1]);

    [MethodImpl(Jit.Apart)]
    public static Lanes SixHumpCamel(Row z)
    {
        Lanes x = z[0],
            y = z[1],
            xx = x * x,
            yy = y * y;
        return ((4 - (2.1 * xx) + (xx * xx / 3)) * xx) + (x * y) + (4 * (yy - 1) * yy);
    }

    [MethodImpl(Jit.Apart)]
    private static Lanes SineProduct(Row z) => Sin(z[0]) * Sin(z[1]);

    [MethodImpl(Jit.Apart)]
    private static Lanes Envelope(Row z) => Exp(Abs(100 - (Sqrt(Textbook.Sphere(z)) / Math.PI)));

    [MethodImpl(Jit.Apart)]
    private static Lanes ShubertFactor(Lanes x)
    {
        Lanes sum = 0;
        for (var i = 1; i <= 5; i++)
        {
            sum += i * Cos(MultiplyAdd(x, i + 1, i));
        }

        return sum;
    }
}
