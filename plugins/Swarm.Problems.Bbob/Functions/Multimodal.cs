using System.Runtime.CompilerServices;
using static Swarm.Sdk.LaneMath;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Bbob.Functions;

/// <summary>The formulas with many minima.</summary>
internal static class Multimodal
{
    /// <summary>10·(mean W(z) − W(0))³, with W(a) = Σ 2^−k·cos(2π·3^k·(a + ½)) over twelve octaves.</summary>
    [MethodImpl(Jit.Apart)]
    public static Lanes Weierstrass(Row z)
    {
        const double AtZero = (1.0 / 2048) - 2;
        Lanes sum = 0;
        for (var i = 0; i < z.Blocks; i++)
        {
            var (amplitude, frequency) = (1.0, 1.0);
            for (var k = 0; k < 12; k++)
            {
                sum = MultiplyAdd(amplitude, CosTurns(frequency * (z[i] + 0.5)), sum);
                (amplitude, frequency) = (amplitude / 2, frequency * 3);
            }
        }

        var excess = (sum / z.Blocks) - AtZero;
        return 10 * excess * excess * excess;
    }

    /// <summary>(mean q^¼·(1 + sin²(50·q^0.1)))², where q is the sum of two neighbouring squares.</summary>
    [MethodImpl(Jit.Apart)]
    public static Lanes Schaffer(Row z)
    {
        Lanes sum = 0;
        for (var i = 1; i < z.Blocks; i++)
        {
            var q = (z[i - 1] * z[i - 1]) + (z[i] * z[i]);
            var sine = Sin(50 * Pow(q, 0.1));
            sum += Sqrt(Sqrt(q)) * (1 + (sine * sine));
        }

        var mean = sum / (z.Blocks - 1);
        return mean * mean;
    }

    /// <summary>10 + 10·mean(r/4000 − cos r), where r is a term of Rosenbrock's function of z + ½.</summary>
    [MethodImpl(Jit.Apart)]
    public static Lanes GriewankRosenbrock(Row z)
    {
        Lanes sum = 0;
        for (var i = 1; i < z.Blocks; i++)
        {
            var term = Textbook.RosenbrockTerm(z[i - 1] + 0.5, z[i] + 0.5);
            sum += (term / 4000) - Cos(term);
        }

        return 10 + (10 * sum / (z.Blocks - 1));
    }

    /// <summary>Schwefel's x·sin √|x|, with each coordinate coupled to the one before and a wall at 500.</summary>
    public static Kernel Schwefel(double[] stretches) =>
        [MethodImpl(Jit.Apart)]
    (v) =>
        {
            const double Best = 4.2096874637;
            Lanes waves = 0,
                walls = 0,
                before = Best;
            for (var i = 0; i < stretches.Length; i++)
            {
                var coupled = v[i] + (0.25 * (before - Best));
                var z = 100 * ((stretches[i] * (coupled - Best)) + Best);
                var excess = Max(0, Abs(z) - 500);
                waves += z * Sin(Sqrt(Abs(z)));
                walls += excess * excess;
                before = v[i];
            }

            return 0.01 * (walls + 418.9828872724339 - (waves / stretches.Length));
        };

    /// <summary>(10/D²)·(Π (1 + i·K(z))^(10/D^1.2) − 1), where K sums the distances to 32 ever finer grids.</summary>
    public static Kernel Katsuura(int n)
    {
        var power = 10 / ScalarMath.Pow(n, 1.2);
        return [MethodImpl(Jit.Apart)]
        (z) =>
        {
            // The product itself would overflow in many dimensions.
            Lanes logarithm = 0;
            for (var i = 0; i < n; i++)
            {
                Lanes distances = 0,
                    scaled = z[i],
                    spacing = 1;
                for (var j = 0; j < 32; j++)
                {
                    (scaled, spacing) = (2 * scaled, 0.5 * spacing);
                    distances = MultiplyAdd(Abs(scaled - Round(scaled)), spacing, distances);
                }

                logarithm += Log(1 + ((i + 1) * distances));
            }

            return 10.0 / n / n * (Exp(power * logarithm) - 1);
        };
    }

    /// <summary>The lower of two funnels, of which the wider is the worse, under Rastrigin's ripples.</summary>
    public static Kernel Lunacek(int n, Transform condition)
    {
        const double Centre = 2.5;
        var flatness = 1 - (0.5 / (Math.Sqrt(n + 20) - 4.1));
        var otherCentre = -Math.Sqrt(((Centre * Centre) - 1) / flatness);
        return [MethodImpl(Jit.Apart)]
        (v) =>
        {
            Lanes other = 0;
            for (var i = 0; i < n; i++)
            {
                other += (v[i] - otherCentre) * (v[i] - otherCentre);
                v[i] -= Centre;
            }

            var funnels = Min(Textbook.Sphere(v), n + (flatness * other));
            return funnels + (10 * (n - Textbook.SumOfCosines(condition(v))));
        };
    }
}
