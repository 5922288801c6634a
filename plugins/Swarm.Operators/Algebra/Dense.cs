using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Swarm.Operators.Algebra;

/// <summary>Dense linear algebra that allocates nothing, and gives the same bits at any vector width.</summary>
internal static class Dense
{
    /// <summary>The gap between 1 and the next double.</summary>
    public const double Epsilon = 2.220446049250313e-16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(Row a, Row b) => Dot(a.Values, b.Values);

    /// <summary>
    /// Keeps four partial sums on every machine, whatever its own width, so the order of the additions is fixed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var x = MemoryMarshal.Cast<double, Vector256<double>>(a);
        var y = MemoryMarshal.Cast<double, Vector256<double>>(b[..a.Length]);
        var sums = Vector256<double>.Zero;
        for (var i = 0; i < x.Length; i++)
        {
            sums += x[i] * y[i];
        }

        var sum = (sums[0] + sums[2]) + (sums[1] + sums[3]);
        for (var j = 4 * x.Length; j < a.Length; j++)
        {
            sum += a[j] * b[j];
        }

        return sum;
    }

    /// <summary>The largest absolute value, ‖x‖∞.</summary>
    public static double Largest(this Row x)
    {
        var largest = 0.0;
        foreach (var value in x.Values)
        {
            largest = Math.Abs(value) > largest ? Math.Abs(value) : largest;
        }

        return largest;
    }

    /// <summary>y ← a·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetScaled(this Row y, double a, Row x)
    {
        for (var b = 0; b < y.Blocks; b++)
        {
            y[b] = a * x[b];
        }
    }

    /// <summary>y ← M·x.</summary>
    public static void SetToProduct(this Row y, Matrix matrix, Row x)
    {
        var values = y.Values;
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Dot(matrix[i], x);
        }
    }

    /// <summary>y ← y + Σ weightᵢ·rowᵢ, over the rows from <paramref name="first"/> on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void AddRows(this Row y, Matrix matrix, ReadOnlySpan<double> weights, int first = 0)
    {
        // Four blocks of y at a time stay in registers through all the rows, unless those are too long for the cache.
        const int LongestRow = 256;
        var b = 0;
        for (; y.Length <= LongestRow && b + 4 <= y.Blocks; b += 4)
        {
            Lanes s0 = y[b], s1 = y[b + 1], s2 = y[b + 2], s3 = y[b + 3];
            for (var i = first; i < weights.Length; i++)
            {
                if (weights[i] != 0)
                {
                    var row = matrix[i].SliceBlocks(b, 4);
                    Lanes weight = weights[i];
                    s0 = Lanes.MultiplyAdd(weight, row[0], s0);
                    s1 = Lanes.MultiplyAdd(weight, row[1], s1);
                    s2 = Lanes.MultiplyAdd(weight, row[2], s2);
                    s3 = Lanes.MultiplyAdd(weight, row[3], s3);
                }
            }

            y[b] = s0;
            y[b + 1] = s1;
            y[b + 2] = s2;
            y[b + 3] = s3;
        }

        var rest = y.SliceBlocks(b, y.Blocks - b);
        for (var i = first; rest.Blocks > 0 && i < weights.Length; i++)
        {
            if (weights[i] != 0)
            {
                rest.AddScaled(weights[i], matrix[i].SliceBlocks(b, rest.Blocks));
            }
        }
    }

    /// <summary>y ← Σ weightᵢ·rowᵢ, over the rows from <paramref name="first"/> on.</summary>
    public static void SetToRows(this Row y, Matrix matrix, ReadOnlySpan<double> weights, int first = 0)
    {
        y.Values.Clear();
        y.AddRows(matrix, weights, first);
    }

    /// <summary>M ← M + a·u·vᵀ.</summary>
    public static void AddOuter(this Matrix matrix, double a, Row u, Row v)
    {
        var weights = u.Values;
        for (var i = 0; i < weights.Length; i++)
        {
            matrix[i].AddScaled(a * weights[i], v);
        }
    }

    /// <summary>M ← a·M.</summary>
    public static void Scale(this Matrix matrix, double a)
    {
        for (var i = 0; i < matrix.Rows; i++)
        {
            matrix[i].SetScaled(a, matrix[i]);
        }
    }

    /// <summary>M ← a·I.</summary>
    public static void SetToIdentity(this Matrix matrix, double a)
    {
        for (var i = 0; i < matrix.Rows; i++)
        {
            matrix[i].Values.Clear();
            matrix[i].Values[i] = a;
        }
    }
}
