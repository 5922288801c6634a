using System.Runtime.CompilerServices;
using static Swarm.Sdk.LaneMath;

namespace Swarm.Problems.Cec.Functions;

/// <summary>A formula of the first n values of z. It may overwrite z, and a spare row of n blocks.</summary>
internal delegate double LoneKernel(Row z, int n, Row spare);

/// <summary>
/// The formulas for a lone point, which would leave all lanes but one idle. Here the lanes hold neighbouring
/// coordinates. The terms are those of the batches, and are joined in the same order, so the bits are the same.
/// </summary>
internal static class Lone
{
    /// <summary>For a formula that has no way of its own.</summary>
    public static LoneKernel InEveryLane(Kernel kernel) => (z, n, spare) => kernel(Spread(z, n, spare))[0];

    public static LoneKernel Elliptic(int length)
    {
        var weights = RowOf(Unimodal.Ramp(1e6, length));
        return (z, n, spare) => WeightedSquares(z, n, weights[0], spare);
    }

    public static double Cigar(Row z, int n, Row spare) =>
        (z.Values[0] * z.Values[0]) + (1e6 * Dot(z.Values[1..n], z.Values[1..]));

    public static double Discus(Row z, int n, Row spare) =>
        (1e6 * z.Values[0] * z.Values[0]) + Dot(z.Values[1..n], z.Values[1..]);

    [MethodImpl(Jit.Apart)]
    public static double HappyCat(Row z, int n, Row spare)
    {
        var (squares, sum) = Moments(z.Values[..n]);
        return Multimodal.HappyCat(squares, sum, n)[0];
    }

    [MethodImpl(Jit.Apart)]
    public static double HgBat(Row z, int n, Row spare)
    {
        var (squares, sum) = Moments(z.Values[..n]);
        return Multimodal.HgBat(squares, sum, n)[0];
    }

    [MethodImpl(Jit.Apart)]
    public static double Rosenbrock(Row z, int n, Row spare)
    {
        var next = Neighbours(z, n, spare);
        for (var b = 0; b < z.Blocks; b++)
        {
            z[b] = Textbook.RosenbrockTerm(z[b] + 1, next[b] + 1);
        }

        return Sum(z, n - 1);
    }

    [MethodImpl(Jit.Apart)]
    public static double Rastrigin(Row z, int n, Row spare)
    {
        for (var b = 0; b < z.Blocks; b++)
        {
            z[b] = Textbook.RastriginTerm(z[b]);
        }

        return Sum(z, n);
    }

    [MethodImpl(Jit.Apart)]
    public static double Ackley(Row z, int n, Row spare)
    {
        for (var b = 0; b < z.Blocks; b++)
        {
            spare[b] = CosTurns(z[b]);
        }

        return Textbook.Ackley(Dot(z, z, n), Sum(spare, n), n)[0];
    }

    public static LoneKernel Griewank(int length)
    {
        var frequencies = RowOf(Textbook.GriewankFrequencies(length));
        return (z, n, spare) => Griewank(z, n, frequencies[0], spare);
    }

    [MethodImpl(Jit.Apart)]
    public static double Weierstrass(Row z, int n, Row spare)
    {
        for (var b = 0; b < z.Blocks; b++)
        {
            z[b] = Multimodal.WeierstrassTerm(z[b]);
        }

        return Sum(z, n);
    }

    [MethodImpl(Jit.Apart)]
    public static double Schwefel(Row z, int n, Row spare)
    {
        for (var b = 0; b < z.Blocks; b++)
        {
            spare[b] = Multimodal.SchwefelExcess(z[b]);
        }

        var excesses = Dot(spare, spare, n);
        for (var b = 0; b < z.Blocks; b++)
        {
            z[b] = Multimodal.SchwefelFolded(z[b]);
            spare[b] = Multimodal.SchwefelSine(z[b]);
        }

        return Multimodal.Schwefel(Dot(z, spare, n), excesses, n)[0];
    }

    public static LoneKernel Katsuura(int length)
    {
        var exponent = Multimodal.KatsuuraExponent(length);
        return (z, n, _) => Multimodal.Katsuura(KatsuuraProduct(z, n), exponent, n)[0];
    }

    [MethodImpl(Jit.Apart)]
    public static double GriewankRosenbrock(Row z, int n, Row spare)
    {
        var next = Neighbours(z, n, spare);
        for (var b = 0; b < z.Blocks; b++)
        {
            z[b] = Multimodal.GriewankRosenbrockTerm(z[b], next[b]);
        }

        return Sum(z, n);
    }

    [MethodImpl(Jit.Apart)]
    public static double SchafferF6(Row z, int n, Row spare)
    {
        var next = Neighbours(z, n, spare);
        for (var b = 0; b < z.Blocks; b++)
        {
            z[b] = Multimodal.SchafferF6Term(z[b], next[b]);
        }

        return 0.5 * Sum(z, n);
    }

    /// <summary>The blocks at the start of a row that hold n values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Start(Row row, int n) => row.SliceBlocks(0, (n + Lanes.Count - 1) / Lanes.Count);

    public static Matrix RowOf(double[] values)
    {
        var row = new Matrix(1, values.Length);
        values.CopyTo(row[0].Values);
        return row;
    }

    [MethodImpl(Jit.Apart)]
    private static double WeightedSquares(Row z, int n, Row weights, Row spare)
    {
        for (var b = 0; b < z.Blocks; b++)
        {
            spare[b] = z[b] * weights[b];
        }

        return Dot(spare, z, n);
    }

    private static (double Squares, double Sum) Moments(ReadOnlySpan<double> z)
    {
        var (squares, sum) = (0.0, 0.0);
        foreach (var value in z)
        {
            (squares, sum) = (Math.FusedMultiplyAdd(value - 1, value - 1, squares), sum + (value - 1));
        }

        return (squares, sum);
    }

    [MethodImpl(Jit.Apart)]
    private static double Griewank(Row z, int n, Row frequencies, Row spare)
    {
        for (var b = 0; b < z.Blocks; b++)
        {
            spare[b] = CosTurns(z[b] * frequencies[b]);
        }

        var product = 1.0;
        foreach (var cosine in spare.Values[..n])
        {
            product *= cosine;
        }

        return 1 + (Dot(z, z, n) / 4000) - product;
    }

    [MethodImpl(Jit.Apart)]
    private static double KatsuuraProduct(Row z, int n)
    {
        for (var b = 0; b < z.Blocks; b++)
        {
            z[b] = Multimodal.KatsuuraTeeth(z[b]);
        }

        var product = 1.0;
        for (var i = 0; i < n; i++)
        {
            product *= Math.FusedMultiplyAdd(z.Values[i], i + 1, 1);
        }

        return product;
    }

    [MethodImpl(Jit.Apart)]
    private static Row Spread(Row z, int n, Row spare)
    {
        for (var i = 0; i < n; i++)
        {
            spare[i] = z.Values[i];
        }

        return spare.SliceBlocks(0, n);
    }

    /// <summary>The next coordinate of each, in a ring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Neighbours(Row z, int n, Row spare)
    {
        z.Values[1..n].CopyTo(spare.Values);
        spare.Values[n - 1] = z.Values[0];
        return spare;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(Row terms, int n)
    {
        var sum = 0.0;
        foreach (var term in terms.Values[..n])
        {
            sum += term;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(Row a, Row b, int n) => Dot(a.Values[..n], b.Values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum = Math.FusedMultiplyAdd(a[i], b[i], sum);
        }

        return sum;
    }
}
