using System.Globalization;

namespace Swarm.Problems.Tests.MultiObjective;

public class TradeOffTests
{
    [SkippableFact]
    public void Every_problem_gives_the_values_of_pymoo()
    {
        var rows = File.ReadLines(Path.Combine(OutsideData.Reference, "multi.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();
        Assert.Equal(27, rows.DistinctBy(row => row[0]).Count());
        foreach (var row in rows)
        {
            using var evaluator = new Evaluator(row[0], int.Parse(row[1], CultureInfo.InvariantCulture));
            var (f, g) = Evaluate(evaluator.Problem, [Numbers(row[4])])[0];
            double[] expected = Numbers($"{row[2]} {row[3]}"),
                actual = [.. f, .. g];
            Assert.Equal(expected.Length, actual.Length);
            Assert.All(
                expected.Zip(actual),
                pair =>
                    Assert.True(
                        Math.Abs(pair.First - pair.Second) <= 1e-9 * Math.Max(1, Math.Abs(pair.First)),
                        $"{row[0]}: {pair}"
                    )
            );
        }
    }

    [Theory]
    [InlineData("zdt/zdt1", 30, "0 0", "1 1")]
    [InlineData("zdt/zdt3", 30, "0 -0.7733690123", "0.8518328654 1")]
    [InlineData("zdt/zdt6", 10, "0.2807753188 0", "1 0.9211652203")]
    [InlineData("dtlz/dtlz1", 7, "0 0 0", "0.5 0.5 0.5")]
    [InlineData("{ use: dtlz/dtlz2, objectives: 5 }", 14, "0 0 0 0 0", "1 1 1 1 1")]
    [InlineData("dtlz/dtlz5", 12, "0 0 0", "0.70711 0.70711 1")]
    [InlineData("dtlz/dtlz7", 22, "0 0 2.614", "0.8594 0.8594 6")]
    [InlineData("wfg/wfg1", 24, "0 0 0", "2 4 6")]
    [InlineData("wfg/wfg2", 24, "0 0 0", "2 4 6")]
    [InlineData("{ use: wfg/wfg3, objectives: 2 }", 24, "0 0", "2 4")]
    [InlineData("{ use: wfg/wfg9, objectives: 4 }", 26, "0 0 0 0", "2 4 6 8")]
    [InlineData("multi/bnh", 2, "0 4", "136 50")]
    [InlineData("multi/srn", 2, "10.1 -217.74", "222.97 2.61")]
    [InlineData("multi/tnk", 2, "0.0417 0.0417", "1.0384 1.0384")]
    [InlineData("multi/osy", 6, "-274 4", "-42 76")]
    public void A_true_front_reaches_its_extremes(string id, int dimension, string ideal, string nadir)
    {
        using var evaluator = new Evaluator(id);
        var front = evaluator.Problem.TrueFront;

        Assert.Equal(dimension, evaluator.Problem.Variables.Count);
        Assert.InRange(front.Count, 500, 2000);
        foreach (var (m, (least, most)) in Numbers(ideal).Zip(Numbers(nadir)).Index())
        {
            Assert.Equal(least, front.Min(point => point[m]), 1e-4 * (most - least));
            Assert.Equal(most, front.Max(point => point[m]), 1e-4 * (most - least));
        }
    }

    [Theory]
    [InlineData("dtlz/dtlz7, objectives: 15")]
    [InlineData("wfg/wfg2, objectives: 15")]
    public void A_true_front_is_bounded_and_drawn_once(string node)
    {
        using Evaluator one = new($"{{ use: {node} }}"),
            other = new($"{{ use: {node} }}");

        Assert.InRange(one.Problem.TrueFront.Count, 100, 2000);
        Assert.Same(one.Problem.TrueFront, other.Problem.TrueFront);
    }

    [Theory]
    [InlineData("{ use: dtlz/dtlz5, objectives: 4 }")]
    [InlineData("wfg/wfg3")]
    [InlineData("multi/car-side")]
    public void A_front_that_is_not_known_whole_is_not_given(string id)
    {
        using var evaluator = new Evaluator(id);
        Assert.Empty(evaluator.Problem.TrueFront);
    }

    // With so few variables, random points come close to the front.
    [Theory]
    [InlineData("{ use: zdt/*, dimension: 2 }")]
    [InlineData("{ use: dtlz/*, dimension: 3 }")]
    [InlineData("{ use: wfg/*, objectives: 2, positions: 1, dimension: 3 }")]
    [InlineData("multi/*")]
    public void No_point_dominates_a_true_front_or_depends_on_its_batch(string problems)
    {
        foreach (var plan in TestHost.Checked(faults => TestHost.Host.PlanProblems(TestHost.Yaml(problems), faults)))
        {
            using var evaluator = new Evaluator(plan);
            var (problem, points) = (evaluator.Problem, evaluator.RandomPoints(3000));
            var results = Evaluate(problem, points);
            double[][] feasible = [.. results.Where(one => one.G.All(g => g <= 0)).Select(one => one.F)];
            double[][] front = [.. problem.TrueFront.Select(point => point.Select(f => f - 1e-9).ToArray())];

            Assert.DoesNotContain(
                Pareto.Front(feasible),
                k => front.Any(point => Pareto.Dominates(feasible[k], point))
            );
            Assert.Equal(results[13].F, Evaluate(problem, [points[13]])[0].F);
        }
    }

    [Theory]
    [InlineData("{ use: dtlz/dtlz2, objectives: 5, dimension: 4 }", "at least as many variables")]
    [InlineData("{ use: wfg/wfg2, dimension: 7 }", "an even number of others")]
    [InlineData("{ use: wfg/wfg4, dimension: 4 }", "at least 1 other")]
    [InlineData("{ use: wfg/wfg4, positions: 3 }", "a multiple of 2")]
    [InlineData("{ use: wfg/wfg4, objectives: 16 }", "15")]
    public void An_impossible_size_is_refused(string node, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => TestHost.Problem(node)).Message,
            StringComparison.Ordinal
        );

    private static double[] Numbers(string text) =>
        [
            .. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
        ];

    private static List<(double[] F, double[] G)> Evaluate(Problem problem, double[][] points)
    {
        var batch = new ProblemBatch(problem);
        batch.Reset(points.Length);
        Workbench.Fill(batch.Points, points);
        problem.Evaluate(batch);
        return
        [
            .. Enumerable
                .Range(0, points.Length)
                .Select(
                    (double[], double[]) (k) =>
                        ([batch.Values[k], .. batch.Details(k)[problem.Inequalities..]], batch.Constraints(k).ToArray())
                ),
        ];
    }
}
