namespace Swarm.Problems.Bbob.Instances;

/// <summary>What follows from the seed of a function and an instance: the optimum and the rotations.</summary>
internal sealed class Instance(int function, int dimension, int number)
{
    public int Dimension => dimension;

    public long Seed => function + (10_000L * number);

    /// <summary>The seed of R.</summary>
    public long SecondSeed => Seed + 1_000_000;

    /// <summary>R, row by row.</summary>
    public double[] R => field ??= Generators.Rotation(dimension, SecondSeed);

    /// <summary>Q, row by row.</summary>
    public double[] Q => field ??= Generators.Rotation(dimension, Seed);

    /// <summary>The usual x_opt, which some functions change.</summary>
    public double[] Optimum => OptimumFrom(Seed);

    /// <summary>f_opt: a Cauchy number with two decimals.</summary>
    public double LeastValue()
    {
        var ratio = 10_000 * Generators.Normal(1, Seed)[0] / Generators.Normal(1, Seed + 1)[0];
        return Math.Clamp(Math.Floor(ratio + 0.5) / 100, -1000, 1000);
    }

    public double[] OptimumFrom(long seed) =>
        Array.ConvertAll(
            Generators.Uniform(dimension, seed),
            u => (8 * Math.Floor(1e4 * u) / 1e4) - 4 is var x and not 0 ? x : -1e-5
        );

    /// <summary>A number for each coordinate, from its place t between 0 and 1.</summary>
    public double[] Along(Func<double, double> ofPlace) =>
        [.. Enumerable.Range(0, dimension).Select(i => ofPlace((double)i / (dimension - 1)))];

    /// <summary>The diagonal of Λ^α.</summary>
    public double[] Stretches(double alpha) => Along(t => ScalarMath.Pow(Math.Sqrt(alpha), t));

    /// <summary>Λ^α·Q.</summary>
    public double[] StretchedQ(double alpha)
    {
        var stretches = Stretches(alpha);
        return [.. Q.Select((entry, k) => stretches[k / dimension] * entry)];
    }

    /// <summary>R·Λ^α·Q.</summary>
    public double[] Conditioned(double alpha)
    {
        var (r, stretches, q) = (R, Stretches(alpha), Q);
        var product = new double[dimension * dimension];
        for (var i = 0; i < dimension; i++)
        {
            for (var k = 0; k < dimension; k++)
            {
                var factor = r[(i * dimension) + k] * stretches[k];
                for (var j = 0; j < dimension; j++)
                {
                    product[(i * dimension) + j] += factor * q[(k * dimension) + j];
                }
            }
        }

        return product;
    }
}
