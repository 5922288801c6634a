using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Swarm.Framework;

namespace Swarm.Reports.Tests;

public sealed class AnswerPageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private static readonly Optimizer Shared = new();

    // The least of x² + y² with x + y ≥ 2 is 2, at (1, 1).
    private static readonly ProblemDefinition Bowl = new([new Variable("x", -5, 5), new Variable("y", -5, 5)])
    {
        Inequalities = 1,
    };

    private readonly TempFolder _folder = new();
    private readonly List<string> _complaints = [];
    private int _calls;

    private SolveOptions Paged =>
        new()
        {
            JournalFolder = _folder.PathOf("out"),
            WritePage = true,
            Budget = 300,
        };

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_slice_holds_the_values_along_its_variable_and_marks_the_feasible_ones()
    {
        var solution = Shared.Solve(Bowl, Evaluate, Paged);
        var (slice, y) = (DataOf(solution)["landscape"]["slices"][0], solution.Point[1]);
        var rows = Numbers(slice["x"]).Zip(Numbers(slice["y"]), Numbers(slice["feasible"])).ToList();
        Assert.Equal((-5, 5, 102), (rows[0].First, rows[^1].First, rows.Count));
        Assert.All(rows, row => Assert.Equal((row.First * row.First) + (y * y), row.Second, 1e-7));
        Assert.All(rows.Where(row => Math.Abs(row.First - 1) > 0.01), row =>
            Assert.Equal(row.First > 1 ? 1 : 0, row.Third)
        );
    }

    [Theory]
    [InlineData(null, 0)]
    [InlineData(4, 4 + 4 + 16)]
    public void An_expensive_problem_is_called_for_the_page_only_when_asked(int? asked, int extra)
    {
        var solution = Shared.Solve(Bowl with { Expensive = true }, Evaluate, Paged with { SlicePoints = asked });
        Assert.Equal(300 + extra, _calls);
        Assert.Equal(300, Numbers(DataOf(solution)["landscape"]["visited"]["y"]).Length);
    }

    [Fact]
    public void A_resumed_search_has_the_same_page()
    {
        var options = Paged with { Budget = 5000, Workers = 2 };
        var first = File.ReadAllText(Shared.Solve(Bowl, Evaluate, options).Page);
        Assert.True(first == File.ReadAllText(Shared.Solve(Bowl, Evaluate, options).Page));
    }

    [Fact]
    public void Slices_keep_to_permutations_choices_and_whole_numbers()
    {
        var problem = new ProblemDefinition([
            Variable.OneOf("pipe", 0.5, 2),
            new("n", 0.5, 1e3) { IsInteger = true },
            .. Variable.Permutation("p", 4),
        ]);
        var solution = Shared.Solve(
            problem,
            x =>
            {
                Assert.True(x[0] is 0.5 or 2 && x[1] >= 1 && double.IsInteger(x[1]));
                Assert.Equal([1, 2, 3, 4], x[2..].Order());
                return new Evaluation(x[0] + x[1] + x[2]);
            },
            Paged
        );
        Assert.Equal([1, 2, 3, 4], Numbers(DataOf(solution)["landscape"]["slices"][5]["x"]));
    }

    [Fact]
    public void A_page_without_a_journal_is_not_overwritten()
    {
        _folder.Write("out/answer.html", "mine");
        Assert.Contains(
            "answer.html",
            Assert.Throws<InputException>(() => Shared.Solve(Bowl, Evaluate, Paged)).Message
        );
    }

    [SkippableFact]
    public async Task The_plots_are_drawn_offline_and_names_stay_text()
    {
        const string Name = "</script><b>x</b>";
        var problem = Bowl with { Name = Name, Variables = [new Variable(Name, -5, 5), new Variable("y", -5, 5)] };
        var page = await browser.Open(Shared.Solve(problem, Evaluate, Paged).Page, 1280, _complaints);
        Assert.Equal(Name, await page.Locator("h1").TextContentAsync());
        Assert.StartsWith("Minimum found: ", await page.Locator(".lead").TextContentAsync());
        Assert.Equal(1, await Drawn(page, "lines", ".js-line"));
        Assert.Equal(2, await Drawn(page, "contour", ".contourlayer .contour"));
        Assert.Equal(301, await Drawn(page, "contour", ".scatterlayer .point"));
        Assert.Equal(4, await Drawn(page, "slices", ".scatterlayer .js-line"));
        Assert.Equal(Name, await page.Locator("[data-plot=slices] .xtitle").TextContentAsync());
        Assert.Empty(_complaints);
    }

    [SkippableFact]
    public async Task A_fit_shows_its_data_a_smooth_curve_and_its_residuals()
    {
        var solution = Shared.SolveFile(Repository.PathOf("samples/problems/cooling.yaml"), Paged);
        var (fit, p) = (DataOf(solution)["fit"], solution.Point);
        Assert.InRange(fit["curveX"].AsArray().Count, 400, 600);
        Assert.All(Numbers(fit["curveX"]).Zip(Numbers(fit["curveY"])), at =>
            Assert.Equal(p[0] + (p[1] * Math.Exp(-p[2] * at.First)), at.Second, 1e-9)
        );
        Assert.Equal(solution.Value, Numbers(fit["residuals"]).Sum(r => r * r), 1e-5);

        var page = await browser.Open(solution.Page, 400, _complaints);
        Assert.Equal(8, await Drawn(page, "fit", ".scatterlayer .point"));
        Assert.Equal(1, await Drawn(page, "fit", ".scatterlayer .js-line"));
        Assert.Equal(8, await Drawn(page, "residuals", ".scatterlayer .point"));
        Assert.Equal("time (min)", await page.Locator("[data-plot=fit] .xtitle").TextContentAsync());
        Assert.Empty(_complaints);
    }

    [SkippableFact]
    public async Task A_front_is_drawn_with_its_growth_and_a_picked_point_shows_its_variables()
    {
        var problem = new ProblemDefinition([new Variable("x", 0, 1), Variable.OneOf("metal", "steel", "brass")])
        {
            Goals = [new("cost"), new("waste")],
        };
        var solution = Shared.Solve(problem, x => Evaluation.Of([x[0], 3 - x[0] - x[1]]), Paged with { Budget = 3000 });

        // The front is the diagonal of the unit square, so it dominates nearly 1.1² − ½.
        var volumes = Numbers(DataOf(solution)["charts"][1]["series"][0]["y"]);
        Assert.InRange(volumes[^1], 0.69, 0.71);
        Assert.InRange(volumes[0], 0.1, volumes[^1]);

        var page = await browser.Open(solution.Page, 1280, _complaints);
        Assert.Equal(solution.Front.Count, await Drawn(page, "front", ".scatterlayer .point"));
        Assert.Equal(1, await Drawn(page, "lines", ".js-line"));
        var figure = page.Locator("figure").First;
        await FrontPageTests.Pick(figure, 0);
        var cells = await figure.Locator("td").AllTextContentsAsync();
        Assert.Equal(double.Parse(cells[0]), double.Parse(cells[2]), 1e-4);
        Assert.Equal("brass", cells[3]);
        Assert.Empty(_complaints);
    }

    private static async Task<int> Drawn(IPage page, string plot, string selector)
    {
        var parts = page.Locator($"[data-plot={plot}] {selector}");
        await parts.First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        return await parts.CountAsync();
    }

    private static JsonNode DataOf(Solution solution) =>
        JsonNode.Parse(
            Regex.Match(File.ReadAllText(solution.Page), "application/json\">(.*?)</script>").Groups[1].Value
        );

    private static double[] Numbers(JsonNode list) => [.. list.AsArray().Select(number => (double)number)];

    private Evaluation Evaluate(double[] x)
    {
        Interlocked.Increment(ref _calls);
        return new((x[0] * x[0]) + (x[1] * x[1]), [2 - x[0] - x[1]]);
    }
}
