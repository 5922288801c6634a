using System.Globalization;
using Swarm.Analysis.Fronts;

namespace Swarm.Experiments.Tests.Statistics;

public class IndicatorTests
{
    [SkippableFact]
    public void Both_indicators_equal_pymoos()
    {
        var rows = File.ReadLines(Path.Combine(OutsideData.Reference, "indicators.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();
        Assert.Equal(13, rows.Count);
        foreach (var row in rows)
        {
            var (volume, distance, points) = (Points(row[2])[0][0], Points(row[3])[0][0], Points(row[5]));
            Assert.Equal(volume, Pareto.Hypervolume(points, Points(row[4])[0]), 1e-13 * volume);
            Assert.Equal(distance, Indicators.InvertedDistancePlus(points, Points(row[6])), 1e-14);
        }

        static double[][] Points(string text) =>
            Array.ConvertAll(text.Split(';'), point => Array.ConvertAll(point.Split(' '), Number));

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    // On a lattice the volume is a count of unit cubes. Small whole numbers give many ties and repeated points.
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void The_hypervolume_of_lattice_points_is_the_number_of_cubes_that_they_dominate(int objectives)
    {
        const int Side = 4;
        var random = new Random(objectives);
        double[] reference = [.. Enumerable.Repeat(Side, objectives)];
        var cubes = Enumerable.Range(0, 1 << (2 * objectives)).Select(Corner).ToList();
        for (var trial = 0; trial < 50; trial++)
        {
            var points = Enumerable
                .Range(0, trial % 12)
                .Select(_ => Array.ConvertAll(reference, _ => (double)random.Next(Side + 2)))
                .ToList();
            var dominated = cubes.Count(cube =>
                points.Exists(point => point.Zip(cube).All(pair => pair.First <= pair.Second))
            );
            Assert.Equal(dominated, Pareto.Hypervolume(points, reference));
        }

        int[] Corner(int cube) => [.. Enumerable.Range(0, objectives).Select(m => (cube >> (2 * m)) % Side)];
    }

    [Fact]
    public void The_sampled_hypervolume_lies_within_three_standard_errors_of_the_exact_one()
    {
        var random = new Random(1);
        double[] reference = [.. Enumerable.Repeat(1.1, 6)];
        var points = Enumerable
            .Range(0, 12)
            .Select(_ => Array.ConvertAll(reference, _ => random.NextDouble()))
            .ToList();
        var greatestError = Math.Pow(1.1, 6) * 0.5 / Math.Sqrt(Indicators.Samples);
        Assert.Equal(
            Pareto.Hypervolume(points, reference),
            Indicators.SampledHypervolume(points, reference),
            3 * greatestError
        );
    }
}
