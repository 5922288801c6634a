using Swarm.Analysis.Figures;
using Swarm.Analysis.Figures.Formats;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Observations;
using Swarm.Results;

namespace Swarm.Reports.Tests;

public class ObservationTests
{
    /// <summary>Three runs, noted after 100 and 600 evaluations. In one of them another step takes the lead.</summary>
    internal static ExperimentResults Observed
    {
        get
        {
            var bowl = new Landscape(
                [-1, 0, 1],
                [-1, 0, 1],
                [
                    [2, 1, 2],
                    [1, 0, 1],
                    [2, 1, double.NaN],
                ]
            );
            return new MadeResults()
                .AddRuns(
                    Cell("a", "p", 2) with
                    {
                        Landscape = bowl,
                    },
                    Noted(1, "vary"),
                    Noted(2, "start"),
                    Noted(4, "start")
                )
                .Results;

            static RunResult Noted(double size, string leader) =>
                Run(1) with
                {
                    Observations =
                    [
                        new("diversity", 100, [size]),
                        new("control: size", 100, [20]),
                        new("leader: start", 100, [1]),
                        new("positions", 100, [-size, 1, size, -1]),
                        new("diversity", 600, [size / 10]),
                        new("control: scale", 600, [0.5]),
                        new($"leader: {leader}", 600, [1]),
                        new("positions", 600, [0, 0, 0.25, 0]),
                    ],
                };
        }
    }

    [Fact]
    public void A_series_becomes_its_median_and_quartiles_and_the_leaders_their_share_of_runs()
    {
        var notes = CellNotes.Of(Observed.ReadRuns(Observed.Cells[0].Key), cells: 1);
        Assert.Equal(["diversity", "control: size", "control: scale"], notes.Curves.Select(curve => curve.Name));
        var (diversity, late) = (notes.Curves[0], notes.Curves[2]);
        Assert.Equal([100, 1.5, 2, 3], [diversity.X[0], diversity.Low[0], diversity.Y[0], diversity.High[0]]);
        Assert.Equal([600, 2, 0.2], [diversity.X[^1], diversity.Y[^2], diversity.Y[^1]]);
        Assert.Equal([double.NaN, 0.5], late.Y.TakeLast(2));
        Assert.Equal(
            [100, 200 / 3.0, 0, 100 / 3.0],
            notes.Leaders.SelectMany(curve => new[] { curve.Y[0], curve.Y[^1] })
        );
        Assert.Equal([-1, 1, 1, -1], notes.Snapshots[0].Values);
    }

    [Fact]
    public void A_contour_goes_by_rank_with_a_failed_point_as_the_worst()
    {
        var levels = Contours.Levels(Observed.Cells[0].Landscape, maximize: false);
        Assert.Equal([0, 2.5 / 8, 6 / 8.0, 1], [levels[1][1], levels[0][1], levels[0][0], levels[2][2]]);
    }

    [Fact]
    public void Each_series_and_the_positions_are_figures_too()
    {
        var figures = ReportFigures.Of(ReportContent.Read(Observed, null)).ToList()[2..7];
        string[] names = ["Diversity", "Controls: size", "Controls: scale", "Who holds the best: a", "positions a"];
        Assert.Equal(names.Select(name => $"{name} p D=2"), figures.Select(figure => figure.Name));
        Assert.Contains(">600 evaluations<", SvgFormat.Inline(figures[^1]), StringComparison.Ordinal);
    }
}
