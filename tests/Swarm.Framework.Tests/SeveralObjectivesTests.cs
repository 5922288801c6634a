using System.Text.Json.Nodes;

namespace Swarm.Framework.Tests;

public sealed class SeveralObjectivesTests : IDisposable
{
    private static readonly Optimizer Shared = new();
    private static readonly SolveOptions Short = new() { Algorithm = "nsga-ii", Budget = 3000 };

    // With brass and n = 3, the cost is x and the yield √x. The constraint and a NaN leave x from 0.25 to 0.9.
    private static readonly ProblemDefinition Plant = new([
        new Variable("x", 0, 1),
        new Variable("n", 0, 20) { IsInteger = true },
        Variable.OneOf("metal", "steel", "brass"),
    ])
    {
        Goals = [new("cost"), new("yield", Maximize: true)],
        Inequalities = 1,
    };

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("swarm-test-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void The_front_holds_only_feasible_points_and_the_solution_is_the_balanced_one()
    {
        var solution = Shared.Solve(Plant, Evaluate, Short);

        Assert.All(solution.Front, point => Assert.Equal([point.Point[0], Math.Sqrt(point.Point[0])], point.Values));
        Assert.InRange(solution.Front.Min(point => point.Values[0]), 0.25, 0.26);
        Assert.InRange(solution.Front.Max(point => point.Values[0]), 0.89, 0.9);

        // ((x − 0.25)/0.65)² + ((√0.9 − √x)/(√0.9 − 0.5))² is least at x = 0.547.
        Assert.Equal(0.547, solution.Variables["x"], 0.02);
        Assert.Equal((3, "brass"), (solution.Variables["n"], solution.Labels["metal"]));
        Assert.Equal([0.25 - solution.Variables["x"]], solution.Constraints);
        Assert.Equal(solution.Front.Count, JsonNode.Parse(solution.ToJson())["front"].AsArray().Count);
    }

    [Theory]
    [InlineData("nsga-ii")]
    [InlineData("moea-d")]
    [InlineData("smpso")]
    public void Ask_and_tell_and_workers_give_the_same_front(string algorithm)
    {
        var options = Short with { Algorithm = algorithm, Budget = 350 };
        using var search = Shared.Start(Plant, options);
        while (search.Ask() is [_, ..] points)
        {
            search.Tell(points.Select(Evaluate));
        }

        Assert.Equal(Shared.Solve(Plant, Evaluate, options with { Workers = 3 }).ToJson(), search.Finish().ToJson());
    }

    [Theory]
    [InlineData("nsga-ii")]
    [InlineData("nsga-iii")]
    [InlineData("moea-d")]
    [InlineData("sms-emoa")]
    [InlineData("gde3")]
    [InlineData("smpso")]
    public void A_search_that_is_cut_short_has_a_front_and_resumes_to_the_same_one(string algorithm)
    {
        var options = Short with { Algorithm = algorithm, Budget = 500 };
        var journalled = options with { JournalFolder = _folder.FullName };
        using var stop = new CancellationTokenSource();
        var calls = 0;
        Evaluation Counted(double[] x)
        {
            if (++calls == 250)
            {
                stop.Cancel();
            }

            return Evaluate(x);
        }

        Assert.NotEmpty(Shared.Solve(Plant, Counted, journalled, stop.Token).Front);
        Assert.Equal(
            Shared.Solve(Plant, Evaluate, options).ToJson(),
            Shared.Solve(Plant, Counted, journalled).ToJson()
        );
        Assert.Equal(500, calls);
    }

    [Fact]
    public void A_larger_budget_goes_on_from_the_front()
    {
        var options = Short with { JournalFolder = _folder.FullName };
        var before = Shared.Solve(Plant, Evaluate, options).Front;
        var later = new List<double[]>();
        Evaluation Noted(double[] x)
        {
            later.Add(x);
            return Evaluate(x);
        }

        var after = Shared.Solve(Plant, Noted, options with { Budget = 3300 }).Front;

        // One random point in 42 has the right metal and n.
        Assert.InRange(later.Count(x => x is [_, 3, 2]), 50, 300 - before.Count);
        Assert.True(after.Count > before.Count);
    }

    [Fact]
    public void Without_a_feasible_point_there_is_no_front_but_the_least_violating()
    {
        var solution = Shared.Solve(Plant, x => Evaluation.Of([x[0], x[1]], 2 - x[0]), Short);
        Assert.Equal((false, 0), (solution.Feasible, solution.Front.Count));
        Assert.Equal(1, solution.Violation, 1e-3);
    }

    [Theory]
    [InlineData("pso", 2, "These do: ")]
    [InlineData("nsga-ii", 1, "'nsga-ii' is for several objectives")]
    [InlineData("nsga-iii", 16, "from 1 to 15")]
    public void A_number_of_objectives_that_does_not_suit_is_refused(string algorithm, int objectives, string cause)
    {
        var problem = Plant with { Goals = [.. Enumerable.Range(1, objectives).Select(m => new Goal($"f{m}"))] };
        var error = Assert.Throws<InputException>(() =>
            Shared.Solve(problem, Evaluate, new() { Algorithm = algorithm })
        );
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    private static Evaluation Evaluate(double[] x)
    {
        var waste = Math.Abs(x[1] - 3) + (2 - x[2]);
        return Evaluation.Of([x[0] + waste, x[0] > 0.9 ? double.NaN : Math.Sqrt(x[0]) - waste], 0.25 - x[0]);
    }
}
