namespace Swarm.Problems.Bbob.Instances;

/// <summary>The random numbers of BBOB 2009. They are part of the functions' definitions.</summary>
internal static class Generators
{
    private const long Modulus = 2147483647;

    /// <summary>Park and Miller's generator behind a shuffling table. Each call starts afresh.</summary>
    public static double[] Uniform(int count, long seed)
    {
        var state = Math.Max(1, Math.Abs(seed));
        long Step() => state = 16807 * state % Modulus;

        var table = new long[40];
        for (var k = table.Length - 1; k >= 0; k--)
        {
            table[k] = Step();
        }

        var numbers = new double[count];
        var drawn = table[0];
        for (var k = 0; k < count; k++)
        {
            var slot = drawn / 67108865;
            (drawn, table[slot]) = (table[slot], Step());
            numbers[k] = drawn == 0 ? 1e-99 : (double)drawn / Modulus;
        }

        return numbers;
    }

    /// <summary>Box and Muller's method, with all the radii drawn before the angles.</summary>
    public static double[] Normal(int count, long seed)
    {
        var u = Uniform(2 * count, seed);
        var numbers = new double[count];
        for (var k = 0; k < count; k++)
        {
            numbers[k] = Math.Sqrt(-2 * ScalarMath.Log(u[k])) * ScalarMath.Cos(Math.Tau * u[count + k]);
        }

        return numbers;
    }

    /// <summary>The indices of so many uniform numbers, from the smallest number to the largest.</summary>
    public static int[] Order(int count, long seed)
    {
        var u = Uniform(count, seed);
        return [.. Enumerable.Range(0, count).OrderBy(k => u[k])];
    }

    /// <summary>An orthogonal matrix, row by row: normal columns after Gram and Schmidt.</summary>
    public static double[] Rotation(int size, long seed)
    {
        double[][] columns = [.. Normal(size * size, seed).Chunk(size)];
        var entries = new double[size * size];
        foreach (var (j, column) in columns.Index())
        {
            foreach (var earlier in columns.AsSpan(0, j))
            {
                var along = Dot(column, earlier);
                for (var i = 0; i < size; i++)
                {
                    column[i] -= along * earlier[i];
                }
            }

            var length = Math.Sqrt(Dot(column, column));
            for (var i = 0; i < size; i++)
            {
                entries[(i * size) + j] = column[i] /= length;
            }
        }

        return entries;
    }

    /// <summary>Sums in the order of the indices, as COCO does: three functions magnify any other rounding.</summary>
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }
}
