using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using OxyPlot;
using Swarm.Analysis;
using Swarm.Analysis.Exports;
using Swarm.Analysis.Figures;
using Swarm.Analysis.Figures.Formats;
using Swarm.Analysis.Findings;
using Swarm.Results;

namespace Swarm.Reports.Tests;

public sealed class FigureTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_plot_of_the_report_is_a_file_of_a_columns_width_and_the_grid_of_a_pages()
    {
        var results = new MadeResults().AddGrid(["a", "b"], 3, 4).Results;
        OutputFolder.Write(
            results,
            _folder.Path,
            [new("Study") { Charts = [new Histogram("Own chart", [new("x", [1, 2])])] }]
        );
        WriteSvg(results);
        string[] problems = ["f1-d-10", "f2-d-10", "f3-d-10"];
        Assert.Equal(
            [
                "own-chart",
                "ranking",
                .. problems.Select(name => $"convergence-{name}"),
                "convergence-grid",
                .. problems.Select(name => $"final-{name}"),
                "radar",
                "targets",
                "steps-of-a",
                "steps-of-b",
            ],
            File.ReadLines(_folder.PathOf("svg/figures.csv"))
                .Skip(1)
                .Select(line => line[..line.IndexOf(".svg,", StringComparison.Ordinal)])
        );
        Assert.Equal("249.4pt", Svg("convergence-f1-d-10").Attribute("width").Value);
        Assert.Equal("510.2pt", Svg("convergence-grid").Attribute("width").Value);
        Assert.Subset(Texts("convergence-grid"), new HashSet<string> { "f1 D=10", "f3 D=10", "a", "b", "error" });
        Assert.Subset(Texts("ranking"), new HashSet<string> { "a (1.00)", "b (2.00)" });
    }

    [Fact]
    public void The_report_holds_its_first_plot_before_any_script()
    {
        OutputFolder.Write(new MadeResults().AddGrid(["a", "b"], 6, 4).Results, _folder.Path);
        var page = File.ReadAllText(_folder.PathOf(OutputFolder.Report)).Split("<script")[0];
        Assert.Contains(">CD = 0.80<", Assert.Single(page.Split("<svg").Skip(1)), StringComparison.Ordinal);
    }

    [Fact]
    public void Labels_stay_text_in_a_figure()
    {
        WriteSvg(Awkward.Results);
        Assert.Subset(Texts("convergence-grid"), Awkward.Labels[..8].ToHashSet());
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e200, 1e200)]
    [InlineData(-1e308, 1e308)]
    [InlineData(5e-324, 1e-310)]
    [InlineData(1e-250, 1e250)]
    [InlineData(2300, 2300.0000000000005)]
    [InlineData(double.NaN, double.PositiveInfinity)]
    public void Any_numbers_can_be_drawn(double low, double high)
    {
        double[] both = [low, high];
        ReportChart[] charts =
        [
            new BarChart("", ["a", "b"], [new("s", both)]),
            new Histogram("", [new("s", both), new("none", [])]),
            new ScatterChart("", [new("s", both, both)]) { Diagonal = true, LogX = true },
            new LineChart("", [new("s", both, both) { Low = both, High = both }]),
            new HeatMap("", ["a", "b"], ["r"], [both]),
        ];
        foreach (var chart in charts.Concat(charts.Select(chart => chart with { LogY = true })))
        {
            var svg = SvgFormat.Inline(new Figure("", "", [ChartPanels.Of(chart)]));
            Assert.NotEmpty(XElement.Parse(svg).Elements());
            Assert.DoesNotMatch("NaN|Infinity|∞", svg);
        }
    }

    [Fact]
    public void A_PDF_has_a_columns_width_and_holds_its_font()
    {
        using var stream = new MemoryStream();
        FigureFormat.Pdf.Write(new Figure("", "", [ChartPanels.Of(new Histogram("", [new("x", [1, 2])]))]), stream);
        var pdf = Encoding.Latin1.GetString(stream.ToArray());
        Assert.Matches(@"/MediaBox ?\[ ?0 0 249\.4 ", pdf);
        Assert.Contains("/FontFile2", pdf, StringComparison.Ordinal);
    }

    // By hand: black covers half of the first pixel, all of the second, and is clipped off the third.
    [Fact]
    public void A_PNG_shades_each_pixel_by_how_much_of_it_is_covered()
    {
        var bitmap = new Bitmap(3, 1) { Clip = new OxyRect(0, 0, 2, 1) };
        bitmap.Fill(
            [
                [new(0.5, -1), new(9, -1), new(9, 2), new(0.5, 2)],
            ],
            OxyColors.Black
        );
        using var stream = new MemoryStream();
        bitmap.WritePng(stream, 600);
        var png = stream.ToArray();
        var start = png.AsSpan().IndexOf("IDAT"u8);
        var packed = new MemoryStream(png, start + 4, BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(start - 4)));
        var row = new byte[10];
        new ZLibStream(packed, CompressionMode.Decompress).ReadExactly(row);
        Assert.Equal([0, 128, 128, 128, 0, 0, 0, 255, 255, 255], row);

        // The checksum that every PNG file ends in.
        Assert.Equal([0xae, 0x42, 0x60, 0x82], png[^4..]);
    }

    [Fact]
    public void A_sweep_of_one_parameter_is_a_line_in_rising_order()
    {
        var made = new MadeResults()
            .Add("de[size=100]", "p", 5, 6, 7)
            .Add("de[size=20]", "p", 1, 2, 5)
            .Add("pso", "p", 9);
        var curve = Assert.Single(
            Assert.IsType<LineChart>(Assert.Single(Sweeps(made, """{"size":[100,20]}"""))).Curves
        );
        Assert.Equal(
            [
                [20, 100],
                [2, 6],
                [1.5, 5.5],
                [3.5, 6.5],
            ],
            new[] { curve.X, curve.Y, curve.Low, curve.High }
        );
    }

    [Fact]
    public void A_sweep_of_two_parameters_is_a_heat_map_of_mean_ranks_and_of_each_problem()
    {
        var made = new MadeResults().AddGrid(
            ["de[size=5 bounds=clamp]", "de[size=5 bounds=redraw]", "de[size=9 bounds=clamp]"],
            2,
            1
        );
        var maps = Sweeps(made, """{"size":[5,9],"bounds":["clamp","redraw"]}""").Cast<HeatMap>().ToList();
        Assert.Equal(
            [
                ["5", "9"],
                ["clamp", "redraw"],
            ],
            new[] { maps[0].Columns, maps[0].Rows }
        );
        Assert.Equal(
            [
                [1, 3],
                [2, double.NaN],
            ],
            maps[0].Values
        );
        Assert.Equal(
            [
                [0.2, 20],
                [2, double.NaN],
            ],
            maps[2].Values
        );
    }

    private static IReadOnlyList<ReportChart> Sweeps(MadeResults made, string sweep) =>
        ReportContent
            .Read(made.Results with { Source = $$"""{"algorithms":["pso",{"use":"de","sweep":{{sweep}}}]}""" }, null)
            .Sweeps;

    private void WriteSvg(ExperimentResults results) =>
        Export.All.Single(export => export.Format == "svg").Write(results, _folder.PathOf("svg"), _folder.Path);

    private XElement Svg(string name) => XElement.Load(_folder.PathOf($"svg/{name}.svg"));

    private HashSet<string> Texts(string name) =>
        [.. Svg(name).Descendants().Where(node => node.Name.LocalName == "text").Select(text => text.Value)];
}
