using System.Globalization;

namespace Swarm.Problems.Tests.Bbob;

public class BbobTests
{
    [SkippableFact]
    public void Every_value_is_that_of_COCO()
    {
        string[][] rows =
        [
            .. File.ReadLines(Path.Combine(OutsideData.Reference, "bbob.csv")).Skip(1).Select(line => line.Split(',')),
        ];
        Assert.Equal(24 * 5 * 3, rows.Length);
        Assert.All(
            rows,
            cells =>
            {
                using var problem = new Evaluator(
                    $"{{ use: bbob/f{cells[0]}, dimension: {cells[1]}, instance: {cells[2]} }}"
                );
                var expected = Number(cells[3]);
                Assert.Equal(
                    expected,
                    problem.ValueAt([.. cells[4].Split(' ').Select(Number)]),
                    1e-9 * Math.Max(1, Math.Abs(expected))
                );
            }
        );
    }

    [Fact]
    public void The_best_known_values_are_those_of_the_first_instance_by_default()
    {
        double[] coco =
        [
            79.48,
            -209.88,
            -462.09,
            -462.09,
            -9.21,
            35.9,
            92.94,
            149.15,
            123.83,
            -54.94,
            76.27,
            -621.11,
            29.97,
            -52.35,
            1000,
            71.35,
            -16.94,
            -16.94,
            -102.55,
            -546.5,
            40.78,
            -1000,
            6.87,
            102.61,
        ];
        Assert.All(
            coco,
            (expected, k) =>
            {
                using var problem = new Evaluator($"bbob/f{k + 1}");
                Assert.Equal(expected, problem.Problem.BestKnown);
                Assert.Equal(double.NaN, problem.ValueAt([double.NaN, .. new double[9]]));
            }
        );
    }

    [Fact]
    public void The_sphere_has_its_best_known_value_at_the_published_optimum()
    {
        using var problem = new Evaluator("bbob/f1", 2);
        Assert.Equal(79.48, problem.ValueAt(0.2528, -1.1568));
    }

    [Theory]
    [InlineData(4, 2228.24392323)]
    [InlineData(5, 110.79)]
    [InlineData(7, 130.578820255)]
    [InlineData(16, 136.617994441)]
    [InlineData(17, 49.3862003448)]
    [InlineData(18, 61.6156091758)]
    [InlineData(21, 119.127773632)]
    [InlineData(22, -913.69422234)]
    [InlineData(23, 68.9183905031)]
    [InlineData(24, 50129.2708696)]
    public void Outside_the_box_the_penalty_is_that_of_COCO(int function, double expected)
    {
        using var problem = new Evaluator($"bbob/f{function}", 2);
        Assert.Equal(expected, problem.ValueAt(6, -7), 1e-10 * Math.Abs(expected));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
