using Swarm.Tuning.Space;

namespace Swarm.Tuning.Racing;

/// <summary>
/// The distribution of new configurations around one: for a number a truncated normal on the unit scale, and for a
/// category a chance of each value.
/// </summary>
internal sealed record SamplingModel(ParameterSpace Space, double[] Centre, double[] Deviations, double[][] Chances)
{
    private const double FirstDeviation = 0.5;

    public static SamplingModel Broad(ParameterSpace space, double[] centre) =>
        new(
            space,
            centre,
            [.. centre.Select(_ => FirstDeviation)],
            [
                .. space.Parameters.Select(parameter =>
                    parameter.IsCategorical
                        ? parameter.Choices!.Select(_ => 1.0 / parameter.Choices!.Count).ToArray()
                        : []
                ),
            ]
        );

    /// <summary>The model for the next race.</summary>
    /// <param name="children">How many new configurations that race has. More of them narrow it faster.</param>
    /// <param name="progress">The share of the races that is done, by which a category leans to its own value.</param>
    public SamplingModel Narrowed(int children, double progress)
    {
        var root = 1.0 / Centre.Length;
        var (factor, most) = (ScalarMath.Pow(children, -root), ScalarMath.Pow(0.2, root));
        return this with
        {
            Deviations =
            [
                .. Deviations.Select((deviation, k) => double.IsNaN(Centre[k]) ? deviation : deviation * factor),
            ],
            Chances =
            [
                .. Chances.Select(
                    (chances, k) =>
                        double.IsNaN(Centre[k])
                            ? chances
                            : Normalised(
                                chances.Select(
                                    (chance, value) =>
                                        Math.Min(most, ((1 - progress) * chance) + (value == Centre[k] ? progress : 0))
                                )
                            )
                ),
            ],
        };
    }

    /// <summary>For when it draws only what has been tried.</summary>
    public SamplingModel Widened() =>
        this with
        {
            Deviations = [.. Deviations.Select(deviation => Math.Min(FirstDeviation, 1.5 * deviation))],
            Chances =
            [
                .. Chances.Select(chances =>
                    Normalised(chances.Select(chance => (0.9 * chance) + (0.1 * chances.Max())))
                ),
            ],
        };

    public double[] Draw(RandomSource random) =>
        Space.Fill(k =>
        {
            var parameter = Space.Parameters[k];
            if (parameter.IsCategorical)
            {
                return Pick(Chances[k], random);
            }

            var unit = double.IsNaN(Centre[k]) ? random.Uniform() : -1;
            while (unit is < 0 or > 1)
            {
                unit = parameter.ToUnit(Centre[k]) + (Deviations[k] * random.Normal());
            }

            return parameter.FromUnit(unit);
        });

    /// <summary>An index, with a chance in proportion to its weight.</summary>
    public static int Pick(IReadOnlyList<double> weights, RandomSource random)
    {
        var (index, rest) = (0, random.Uniform() * weights.Sum());
        while (index < weights.Count - 1 && (rest -= weights[index]) >= 0)
        {
            index++;
        }

        return index;
    }

    private static double[] Normalised(IEnumerable<double> weights)
    {
        double[] all = [.. weights];
        var sum = all.Sum();
        return [.. all.Select(weight => weight / sum)];
    }
}
