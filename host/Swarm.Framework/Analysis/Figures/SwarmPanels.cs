using OxyPlot.Axes;
using Swarm.Analysis.Figures.Drawing;
using Swarm.Analysis.Observations;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Figures;

/// <summary>The report's animation as four stills.</summary>
internal static class SwarmPanels
{
    /// <summary>Most of the motion is early.</summary>
    private static readonly double[] Moments = [0, 0.1, 0.3, 1];

    public static List<Panel> Of(CellInfo cell, IReadOnlyList<Observation> snapshots, Pen pen)
    {
        var (land, names) = (cell.Landscape, Contours.AxesOf(cell));
        var levels = land is null ? null : Contours.Levels(land, cell.Maximize);
        return
        [
            .. Moments
                .Select(moment => (int)Math.Round(moment * (snapshots.Count - 1)))
                .Distinct()
                .Select(k => Still(snapshots[k])),
        ];

        Panel Still(Observation snapshot)
        {
            var plot = new Plot(
                Axes.Of(AxisPosition.Bottom, names[0], land?.X ?? snapshots.SelectMany(any => Side(any, 0))),
                Axes.Of(AxisPosition.Left, names[1], land?.Y ?? snapshots.SelectMany(any => Side(any, 1)))
            )
            {
                Heading = Wording.Count(snapshot.Evaluations, "evaluation"),
            };
            if (land is not null)
            {
                plot.Contours(land.X, land.Y, levels!);
            }

            plot.Markers(Side(snapshot, 0), Side(snapshot, 1), pen);
            return plot.ToPanel(132);
        }
    }

    private static IEnumerable<double> Side(Observation snapshot, int side) =>
        snapshot.Values.Where((_, k) => k % 2 == side);
}
