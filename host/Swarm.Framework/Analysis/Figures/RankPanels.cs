using OxyPlot;
using Swarm.Analysis.Figures.Drawing;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Analysis.Figures;

/// <summary>The two pictures of ranks, which have no ordinary axes.</summary>
internal static class RankPanels
{
    private const double RowHeight = 11;
    private const double CliqueHeight = 4;

    /// <summary>
    /// Demšar's (2006) diagram of the best algorithms. Bars join those within the critical difference.
    /// </summary>
    public static Panel CriticalDifference(Comparison analysis, Func<string, Pen> penOf)
    {
        var ranking = analysis.Ranking.Take(60).ToList();
        var cliques = analysis.Cliques.Where(clique => clique.First < ranking.Count - 1).ToList();
        var difference = analysis.TestsAcrossProblems ? analysis.Friedman!.CriticalDifference : 0;
        var (scaleY, half) = (difference > 0 ? 32 : 16, (ranking.Count + 1) / 2);
        var firstRowY = scaleY + 12 + (CliqueHeight * cliques.Count);
        var labels = ranking.ConvertAll(placing =>
            $"{Ink.Plain(placing.Algorithm, 31)} ({Wording.Number(placing.MeanRank, "0.00")})"
        );
        return new(Draw) { Height = firstRowY + (RowHeight * half) - 3 };

        void Draw(IRenderContext canvas, OxyRect box)
        {
            var left = box.Left + 10 + labels[..half].Max(Ink.WidthOf);
            var right = box.Right - 10 - labels[half..].Max(Ink.WidthOf);
            var count = analysis.Ranking.Count;
            ScreenPoint At(double rank, double y) =>
                new(double.Lerp(left, right, (rank - 1) / Math.Max(count - 1, difference)), box.Top + y);

            canvas.Rule(OxyColors.Black, 0.7, At(1, scaleY), At(count, scaleY));
            for (var rank = 1; rank <= count; rank += (int)Math.Ceiling(count * 12 / Math.Max(12, right - left)))
            {
                canvas.Rule(OxyColors.Black, 0.7, At(rank, scaleY), At(rank, scaleY - 3));
                canvas.Write($"{rank}", At(rank, scaleY - 8));
            }

            if (difference > 0)
            {
                canvas.Rule(OxyColors.Black, 0.7, At(1, 16), At(1, 13), At(1 + difference, 13), At(1 + difference, 16));
                canvas.Write($"CD = {Wording.Number(difference, "0.00")}", At(1, 7), HorizontalAlignment.Left);
            }

            foreach (var (place, (algorithm, rank, _)) in ranking.Index())
            {
                var leftward = place < half;
                var bend = At(rank, firstRowY + (RowHeight * (leftward ? place : ranking.Count - 1 - place)));
                canvas.Rule(
                    penOf(algorithm).Colour,
                    0.7,
                    At(rank, scaleY),
                    bend,
                    new(leftward ? left - 5 : right + 5, bend.Y)
                );
                var anchor = leftward ? HorizontalAlignment.Right : HorizontalAlignment.Left;
                canvas.Write(labels[place], new(leftward ? left - 7 : right + 7, bend.Y), anchor);
            }

            foreach (var (row, (first, last)) in cliques.Index())
            {
                var (y, jut) = (scaleY + 5 + (CliqueHeight * row), new ScreenVector(2, 0));
                canvas.Rule(
                    OxyColors.Black,
                    1.8,
                    At(ranking[first].MeanRank, y) - jut,
                    At(analysis.Ranking[last].MeanRank, y) + jut
                );
            }
        }
    }

    public static RadarChart RadarOf(Comparison analysis, IEnumerable<string> shown) =>
        new(
            "",
            ShortTitles(analysis.CommonProblems),
            [.. shown.Select(name => new Series(name, [.. analysis.CommonProblems.Select(one => one.Ranks[name])]))],
            analysis.Contenders.Count
        );

    /// <summary>A spoke for each problem, with the first rank on the rim.</summary>
    public static Panel Radar(RadarChart chart, Func<string, Pen> penOf)
    {
        var (problems, count) = (chart.Spokes, chart.Count);
        var titles = problems.Select(title => Ink.Plain(title, 31)).ToList();
        var heading = chart.Title.Length > 0 ? RowHeight : 0;
        var room = titles.Max(Ink.WidthOf);
        const double Radius = 85;
        return new(Draw)
        {
            Height = (2 * Radius) + 28 + heading,
            Keys = [.. chart.Series.Select(series => new LegendKey(series.Name, penOf(series.Name), KeyShape.Line))],
        };

        void Draw(IRenderContext canvas, OxyRect box)
        {
            if (heading > 0)
            {
                canvas.Write(Ink.Plain(chart.Title), new(box.Center.X, box.Top + (heading / 2)));
                box = new OxyRect(box.Left, box.Top + heading, box.Width, box.Height - heading);
            }

            var (radius, centre) = (
                Math.Clamp((box.Width / 2) - room - 6, 30, Radius),
                count + Math.Max(1, count / 5.0)
            );
            ScreenPoint At(int spoke, double rank, double beyond = 0)
            {
                var (sin, cos) = Math.SinCos(Math.Tau * spoke / problems.Count);
                return box.Center
                    + (new ScreenVector(sin, -cos) * (beyond + (radius * (centre - rank) / (centre - 1))));
            }

            var around = Enumerable.Range(0, problems.Count + 1).ToList();
            var rings = Enumerable.Range(1, count).Where(rank => (rank - 1) % ((count + 5) / 6) == 0).ToList();
            rings.ForEach(rank => canvas.Rule(Ink.Grid, 0.5, [.. around.Select(spoke => At(spoke, rank))]));
            for (var spoke = 0; spoke < problems.Count; spoke += 1 + (problems.Count / 40))
            {
                var end = At(spoke, 1, beyond: 7);
                canvas.Rule(Ink.Grid, 0.5, box.Center, At(spoke, 1));
                var side = end.X - box.Center.X;
                var anchor =
                    Math.Abs(side) < 12 ? HorizontalAlignment.Center
                    : side > 0 ? HorizontalAlignment.Left
                    : HorizontalAlignment.Right;
                canvas.Write(titles[spoke], end, anchor);
            }

            foreach (var (algorithm, ranks) in chart.Series)
            {
                var corners = around.ConvertAll(spoke => At(spoke, ranks[spoke % problems.Count]));
                penOf(algorithm).Line(canvas, [.. corners]);
                corners.ForEach(corner => penOf(algorithm).Mark(canvas, corner));
            }

            rings.ForEach(rank =>
                canvas.Write($"{rank}", At(0, rank) + new ScreenVector(4, 2), HorizontalAlignment.Left)
            );
        }
    }

    /// <summary>What all titles end in, such as their dimension; the caption of a radar chart gives it.</summary>
    public static string CommonEnding(IReadOnlyList<ProblemSamples> problems) =>
        problems.DistinctBy(problem => problem.Cell.Key.Dimension).Count() == 1
            ? $" D={problems[0].Cell.Key.Dimension}"
            : "";

    /// <summary>Without the suite, where that leaves them apart.</summary>
    private static List<string> ShortTitles(IReadOnlyList<ProblemSamples> problems)
    {
        var ending = CommonEnding(problems).Length;
        var titles = problems.Select(problem => problem.Title[..^ending]).ToList();
        var shorter = titles.ConvertAll(title => title[(title.IndexOf('/', StringComparison.Ordinal) + 1)..]);
        return shorter.Distinct().Count() == titles.Count ? shorter : titles;
    }
}
