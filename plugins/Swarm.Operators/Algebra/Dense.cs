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
    public static void AddRows(this Row y, Matrix matrix, ReadOnlySpan<double> weights, int first = 0)
    {
        for (var i = first; i < weights.Length; i++)
        {
            if (weights[i] != 0)
            {
                y.AddScaled(weights[i], matrix[i]);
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
