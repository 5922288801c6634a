using System.Runtime.CompilerServices;
using static Swarm.Sdk.LaneMath;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Kernels;

/// <summary>
/// The functions that the classic and the CEC plugin have in common. Both compile this folder, since no plugin may need
/// another.
/// </summary>
internal static class Textbook
{
    [MethodImpl(Jit.Apart)]
    public static Lanes Sphere(Row z)
    {
        Lanes sum = 0;
        for (var i = 0; i < z.Blocks; i++)
        {
            sum = MultiplyAdd(z[i], z[i], sum);
        }

        return sum;
    }

    /// <summary>Rosenbrock's function of z + offset.</summary>
    [MethodImpl(Jit.Apart)]
    public static Lanes Rosenbrock(Row z, double offset)
    {
        Lanes sum = 0,
            u = z[0] + offset;
        for (var i = 1; i < z.Blocks; i++)
        {
            var next = z[i] + offset;
            sum += RosenbrockTerm(u, next);
            u = next;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes RosenbrockTerm(Lanes u, Lanes next)
    {
        var valley = MultiplyAdd(u, u, -next);
        return MultiplyAdd(100 * valley, valley, (u - 1) * (u - 1));
    }

    [MethodImpl(Jit.Apart)]
    public static Lanes Rastrigin(Row z)
    {
        Lanes sum = 0;
        for (var i = 0; i < z.Blocks; i++)
        {
            sum += RastriginTerm(z[i]);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes RastriginTerm(Lanes x) => MultiplyAdd(CosTurns(x), -10, x * x) + 10;

    public static Lanes Ackley(Row z) => Ackley(Sphere(z), SumOfCosines(z), z.Blocks);

    /// <summary>Ackley's function from Σ z² and Σ cos 2πz.</summary>
    [MethodImpl(Jit.Apart)]
    public static Lanes Ackley(Lanes squares, Lanes cosines, int n) =>
        (20 - (20 * Exp(-0.2 * Sqrt(squares / n)))) + (Math.E - Exp(cosines / n));

    /// <summary>Σ cos 2πz.</summary>
    [MethodImpl(Jit.Apart)]
    public static Lanes SumOfCosines(Row z)
    {
        Lanes sum = 0;
        for (var i = 0; i < z.Blocks; i++)
        {
            sum += CosTurns(z[i]);
        }

        return sum;
    }

    public static Kernel Griewank(int n)
    {
        var frequencies = GriewankFrequencies(n);
        return z => Griewank(z, frequencies);
    }

    public static double[] GriewankFrequencies(int n) =>
        [.. Enumerable.Range(1, n).Select(i => 1 / (Math.Tau * Math.Sqrt(i)))];

    /// <summary>Levy's function, with its minimum where every coordinate is <paramref name="optimum"/>.</summary>
    [MethodImpl(Jit.Apart)]
    public static Lanes Levy(Row z, double optimum)
    {
        // With v = w − 1 = (z − optimum)/4, sin²(πw + c) is sin²(πv + c).
        Lanes sum = 0;
        for (var i = 0; i < z.Blocks - 1; i++)
        {
            var v = (z[i] - optimum) * 0.25;
            var sine = SinTurns(MultiplyAdd(v, 0.5, 1 / Math.Tau));
            sum = MultiplyAdd(v * v, MultiplyAdd(10 * sine, sine, 1), sum);
        }

        return sum + LevyEnds((z[0] - optimum) * 0.25, (z[z.Blocks - 1] - optimum) * 0.25);
    }

    [MethodImpl(Jit.Apart)]
    private static Lanes LevyEnds(Lanes first, Lanes last)
    {
        Lanes head = SinTurns(0.5 * first),
            tail = SinTurns(last);
        return (head * head) + (last * last * (1 + (tail * tail)));
    }

    [MethodImpl(Jit.Apart)]
    private static Lanes Griewank(Row z, double[] frequencies)
    {
        Lanes squares = 0,
            product = 1;
        for (var i = 0; i < frequencies.Length; i++)
        {
            var x = z[i];
            squares = MultiplyAdd(x, x, squares);
            product *= CosTurns(x * frequencies[i]);
        }

        return 1 + (squares / 4000) - product;
    }
}
