using System.Xml.Linq;
using Microsoft.Playwright;
using Swarm.Analysis;
using Swarm.Analysis.Findings;
using Swarm.Results;

namespace Swarm.Reports.Tests;

public sealed class BrowserTests(Browser browser) : IClassFixture<Browser>, IAsyncLifetime, IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly List<string> _complaints = [];
    private IPage _page;

    [SkippableFact]
    public async Task The_plots_are_drawn_offline_and_follow_the_controls()
    {
        await Open(new MadeResults().AddGrid(["a", "b", "c"], 8, 5).Results, width: 1280);
        Assert.Equal(
            "a is best, and significantly better than every other algorithm.",
            await _page.Locator(".lead").TextContentAsync()
        );
        Assert.Equal(0, await Figure("steps").Locator("svg").CountAsync());

        await Shows("criticalDifference", ".annotation:has-text('CD = 1.17')", 1);
        await Shows("convergence", ".scatterlayer .trace", 6);
        await Shows("violins", "path.violin", 3);
        await Shows("radar", ".scatterlayer .js-line", 3);
        await Shows("targets", ".scatterlayer .js-line", 3);
        await Shows("steps", ".bartext:has-text('75.0%')", 1);

        await _page.GetByLabel("Problem", new() { Exact = true }).SelectOptionAsync("f4 D=10");
        await _page.GetByLabel("Next problem").ClickAsync();
        Assert.Equal("5.25e-01", await _page.Locator("[data-widget=details] tbody td").Nth(1).TextContentAsync());
        await Eventually("convergence", "plot.data[3].y.at(-1) === 0.525 && plot.layout.yaxis.type === 'log'");
        await _page.GetByLabel("Scale of results").SelectOptionAsync("linear");
        await _page.GetByLabel("Scale of evaluations").SelectOptionAsync("log");
        await Eventually("convergence", "plot.layout.yaxis.type === 'linear' && plot.layout.xaxis.type === 'log'");
        await _page.GetByLabel("Problems of the targets").SelectOptionAsync("f1 D=10");

        // The errors of c on f1 are 10 to 15: one run reaches 16 of the 61 targets, and four reach 15.
        await Eventually("targets", "plot.data[2].y.at(-1) === 0.249");

        // On f5 the errors of a span 0.05, under a thousandth of the linear axis from 0.5 to 55, so they are dots.
        await _page.GetByLabel("b", new() { Exact = true }).UncheckAsync();
        await Eventually(
            "violins",
            "plot.data.map(trace => trace.name + ' ' + trace.type).join() === 'a scatter,c violin'"
        );
        await Shows("violins", "path.violin", 1);
        await _page.GetByLabel("Scale of results").SelectOptionAsync("log");
        await Shows("violins", "path.violin", 2);
        Assert.Contains("final error", await SavedTexts("violins"));
        Assert.Empty(_complaints);
    }

    [SkippableFact]
    public async Task Labels_stay_text_in_the_page_its_plots_and_their_files()
    {
        var (image, bold) = (Awkward.Labels[0], Awkward.Labels[6]);
        await Open(
            Awkward.Results,
            width: 1280,
            new ReportSection(image)
            {
                Sentences = [bold],
                Tables =
                [
                    new(
                        image,
                        [image],
                        [
                            [new(bold, Tone.Good)],
                        ]
                    ),
                ],
                Charts =
                [
                    new BarChart(image, [bold, "2020-01-01"], [new(image, [1, 0]), new(bold, [double.NaN, 100])])
                    {
                        LogY = true,
                        YTitle = bold,
                    },
                    new LineChart(image, [new(image, [0, 1], [1, 2]) { Low = [0, 1], High = [2, 3] }])
                    {
                        Categories = [bold, image],
                    },
                    new HeatMap(
                        image,
                        [bold, image],
                        [image],
                        [
                            [1, double.NaN],
                        ]
                    ),
                    new Histogram(image, [new(image, [1, 1, 2, 5])]),
                    new ScatterChart(image, [new(image, [1, 2], [3, 4], [image, bold])])
                    {
                        Diagonal = true,
                        LogX = true,
                    },
                ],
            }
        );
        await _page.GetByText("Show all").ClickAsync();
        foreach (var name in new[] { "convergence", "violins", "radar", "targets" })
        {
            await Eventually(name, $"new Set(plot.data.map(trace => trace.name)).size === {Awkward.Labels.Length}");
        }

        await DrawAll();
        await Shows("scatter", ".point", 2);
        await Shows("lines", ".scatterlayer .trace", 2);
        await Shows("heat", ".hm image", 1);
        await Shows("bars", ".preview", 0);
        Assert.Equal(0, await _page.Locator("img, b").CountAsync());
        Assert.Equal(image, await _page.Locator("h1").TextContentAsync());
        Assert.Equal(Awkward.Labels, (await _page.Locator("#results thead th").AllTextContentsAsync()).Skip(1));
        Assert.Equal(Awkward.Labels, (await SavedTexts("convergence")).Intersect(Awkward.Labels));
        Assert.Equal(3, (await SavedTexts("bars")).Count(text => text == bold));
        Assert.Empty(_complaints);
    }

    [SkippableFact]
    public async Task A_ragged_experiment_names_its_gaps_and_fits_a_phone()
    {
        await Open(Awkward.Ragged, width: 375);
        Assert.Equal(
            ["a", "p D=10", "2", "It <b>broke</b>."],
            await _page.Locator("#gaps tbody").First.Locator("th, td").AllTextContentsAsync()
        );
        Assert.Contains(
            "idlep D=101–4",
            await _page.Locator("#gaps tbody").Last.TextContentAsync(),
            StringComparison.Ordinal
        );
        await DrawAll();
        await _page.GetByLabel("Next problem").ClickAsync();
        await Eventually("violins", "plot.layout.xaxis.title.text === 'final value'");
        await _page.GetByLabel("Next problem").ClickAsync();
        await Shows("violins", ".annotation:has-text('feasible run')", 1);
        Assert.Equal(375, await _page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(_complaints);
    }

    [SkippableFact]
    public async Task Fronts_follow_the_problem_and_a_picked_point_shows_its_variables()
    {
        var made = new MadeResults().AddRuns(FrontCell("a", "p"), FrontRun([2, 9], [6, 6])).Add("a", "single", 1);
        await Open(made.Results, width: 1280);
        await FrontPageTests.Pick(Figure("fronts"), 1);
        Assert.Equal(["6", "6", "-1", "0.5"], await Figure("fronts").Locator("td").AllTextContentsAsync());
        await Eventually(
            "convergence",
            "plot.layout.yaxis.title.text === 'hypervolume' && plot.data[1].y.at(-1) === 0.33"
        );
        await _page.GetByLabel("Next problem").ClickAsync();
        await Shows("fronts", ".annotation:has-text('one objective')", 1);
        await Shows("fronts", "table", 0);
        Assert.Empty(_complaints);
    }

    [SkippableFact]
    public async Task Observations_are_plotted_and_the_swarm_moves_over_its_contour()
    {
        await Open(ObservationTests.Observed, width: 1280);
        Assert.Equal(
            ["Diversity", "Controls", "Who holds the best"],
            await Figure("observed").Locator("h3").AllTextContentsAsync()
        );
        await _page.GetByLabel("Controls").SelectOptionAsync("scale");
        await Assertions.Expect(Figure("observed").Nth(1).Locator(".ytitle")).ToHaveTextAsync("scale");

        await Shows("swarm", ".contourlayer .contour", 1);
        await Eventually("swarm", "plot.data[1].x.join() === '-1,1'");
        await _page.GetByLabel("Moment of the run").FillAsync("49");
        await _page.GetByText("Play", new() { Exact = true }).ClickAsync();
        await Eventually("swarm", "plot.data[1].x.join() === '0,0.25'");
        await _page.GetByText("Pause").ClickAsync();
        Assert.Empty(_complaints);
    }

    [SkippableTheory]
    [InlineData(0, 0)]
    [InlineData(1, 4)]
    public async Task One_algorithm_with_one_run_or_none_has_a_report_too(int runs, int plots)
    {
        await Open(new MadeResults().AddGrid(["a"], 1, runs).Results, width: 1280);
        Assert.Equal(plots, await DrawAll());
        Assert.Empty(_complaints);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => _page?.CloseAsync() ?? Task.CompletedTask;

    public void Dispose() => _folder.Dispose();

    private async Task Open(ExperimentResults results, int width, params ReportSection[] findings)
    {
        OutputFolder.Write(results, _folder.Path, findings);
        _page = await browser.Open(_folder.PathOf(OutputFolder.Report), width, _complaints);
    }

    private ILocator Figure(string name) => _page.Locator($"[data-plot={name}]");

    private async Task<int> DrawAll()
    {
        var figures = await _page.Locator("figure").AllAsync();
        foreach (var figure in figures)
        {
            await figure.ScrollIntoViewIfNeededAsync();
            await figure.Locator(".main-svg").First.WaitForAsync();
        }

        return figures.Count;
    }

    /// <summary>
    /// A plot off the screen keeps its old picture until it comes near, so after a control ask only for what the old
    /// one lacks.
    /// </summary>
    private async Task Shows(string name, string selector, int count)
    {
        await Figure(name).ScrollIntoViewIfNeededAsync();
        await Assertions.Expect(Figure(name).Locator(selector)).ToHaveCountAsync(count, new() { Timeout = 60_000 });
    }

    /// <summary>
    /// Waits for a condition on what Plotly has drawn. Playwright's own wait needs eval, which the page's policy
    /// forbids.
    /// </summary>
    private async Task Eventually(string name, string condition)
    {
        await Figure(name).ScrollIntoViewIfNeededAsync();
        for (
            var tries = 0;
            !await Figure(name).Locator(".canvas").EvaluateAsync<bool>($"plot => 'data' in plot && {condition}");
            tries++
        )
        {
            Assert.True(tries < 300, $"{name} never showed {condition}. {string.Join(' ', _complaints)}");
            await Task.Delay(100);
        }
    }

    private async Task<List<string>> SavedTexts(string name)
    {
        var download = await _page.RunAndWaitForDownloadAsync(() => Figure(name).GetByText("Save SVG").ClickAsync());
        Assert.EndsWith(".svg", download.SuggestedFilename, StringComparison.Ordinal);
        return
        [
            .. XDocument
                .Load(await download.PathAsync())
                .Descendants()
                .Where(node => node.Name.LocalName == "text")
                .Select(text => text.Value.Replace("\u200b", "", StringComparison.Ordinal)),
        ];
    }
}
