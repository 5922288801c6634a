using System.Runtime.CompilerServices;
using Swarm.Problems.Bbob.Instances;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Bbob.Functions;

/// <summary>Gallagher's Gaussian peaks, of random places and shapes. The first is the highest.</summary>
internal sealed class Peaks
{
    private readonly Peak[] _peaks;

    /// <summary>Draws peaks within ±spread. The first has a given condition number.</summary>
    public Peaks(Instance instance, int count, double spread, double firstCondition)
    {
        var n = instance.Dimension;
        var conditionRanks = Generators.Order(count - 1, instance.Seed);
        double[][] places = [.. Generators.Uniform(n * count, instance.Seed).Chunk(n)];
        double[][] rotation = [.. instance.Q.Chunk(n)];
        _peaks = new Peak[count];
        for (var k = 0; k < count; k++)
        {
            var (height, condition, pull) =
                k == 0
                    ? (10.0, firstCondition, 0.8)
                    : (
                        1.1 + (8.0 * (k - 1) / (count - 2)),
                        ScalarMath.Pow(1000, conditionRanks[k - 1] / (count - 2.0)),
                        1.0
                    );
            var place = Array.ConvertAll(places[k], u => (2 * spread * u) - spread);
            var axisRanks = Generators.Order(n, instance.Seed + (1000 * k));
            _peaks[k] = new Peak(
                ScalarMath.Log(height / 10),
                Array.ConvertAll(rotation, row => pull * Generators.Dot(row, place)),
                Array.ConvertAll(axisRanks, rank => ScalarMath.Pow(condition, (rank / (n - 1.0)) - 0.5))
            );
        }
    }

    /// <summary>T_osz(10 − the highest peak)², at rotated points.</summary>
    [MethodImpl(Jit.Apart)]
    public Lanes Value(Row z)
    {
        // Comparing logarithms leaves one exponential in place of one for each peak.
        Lanes highest = double.NegativeInfinity;
        foreach (var (logHeight, centre, curvatures) in _peaks)
        {
            Lanes distance = 0;
            for (var i = 0; i < centre.Length; i++)
            {
                var offset = z[i] - centre[i];
                distance = MultiplyAdd(curvatures[i] * offset, offset, distance);
            }

            highest = Max(MultiplyAdd(distance, -0.5 / centre.Length, logHeight), highest);
        }

        var depth = Oscillation.Of(10 - (10 * LaneMath.Exp(highest)));
        return depth * depth;
    }

    private readonly record struct Peak(double LogHeight, double[] Centre, double[] Curvatures);
}
