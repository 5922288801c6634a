using Microsoft.Playwright;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Page;

namespace Swarm.Reports.Tests;

public sealed class FrontPageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly List<string> _complaints = [];

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public async Task Picking_a_point_shows_its_variables_in_the_plane_the_box_and_parallel_coordinates()
    {
        using (var stream = File.Create(_folder.PathOf("page.html")))
        {
            PageWriter.Write(stream, "fronts", "", "1", [new("Fronts") { Charts = [Chart(2), Chart(3), Chart(5)] }]);
        }

        var page = await browser.Open(_folder.PathOf("page.html"), 1280, _complaints);
        await page.GetByLabel("Turn the box").FillAsync("20");
        foreach (var (place, objectives, corners) in new[] { (0, 2, 1), (1, 3, 1), (2, 5, 5) })
        {
            var figure = page.Locator("figure").Nth(place);
            await Pick(figure, corners);
            string[] values = ["0.25", "7", "1", "1", "1"];
            Assert.Equal(
                [.. values[..objectives], "2.5", "<b>brass</b>"],
                await figure.Locator("td").AllTextContentsAsync()
            );
            Assert.Equal(
                ["radius", "metal"],
                (await figure.Locator("tbody th").AllTextContentsAsync()).Skip(objectives)
            );
        }

        Assert.Empty(_complaints);
        await page.CloseAsync();
    }

    /// <summary>Clicks a marker with the mouse, as a reader does, and waits for the table.</summary>
    internal static async Task Pick(ILocator figure, int marker)
    {
        await figure.ScrollIntoViewIfNeededAsync();
        var dot = figure.Locator(".scatterlayer .trace").Last.Locator(".point").Nth(marker);
        await dot.HoverAsync(new() { Force = true });
        await figure.Locator(".hovertext").WaitForAsync();
        await dot.ClickAsync(new() { Force = true });
        await figure.Locator("table").WaitForAsync();
    }

    private static FrontChart Chart(int objectives)
    {
        double[][] values =
        [
            [0, 9, 0, 3, 0],
            [0.25, 7, 1, 1, 1],
            [1, 2, 4, 0, 2],
        ];
        string[][] variables =
        [
            ["1", "steel"],
            ["2.5", "<b>brass</b>"],
            ["4", "steel"],
        ];
        var points = values.Zip(variables, (point, those) => new ChartPoint(point[..objectives], those));
        string[] names = [.. Enumerable.Range(1, objectives).Select(m => $"f{m}")];
        return new("Front", names, ["radius", "metal"], [new("a & b", [.. points])])
        {
            TrueFront = [new double[objectives]],
        };
    }
}
