using Swarm.Analysis.Files;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Studies.Reproduction.Verdicts;
using static Swarm.Studies.Reproduction.VerdictWording;

namespace Swarm.Studies.Reproduction;

/// <summary>Puts a <see cref="Judgement"/> into words and tables. It decides nothing.</summary>
internal static class ReproductionReport
{
    public static ReportSection Overview(PaperSection paper, Judgement judgement)
    {
        var (rows, claims, shortfalls) = (judgement.OnOwnRows, judgement.OnClaims, judgement.Shortfalls.ToList());
        var departures = shortfalls.Where(obstacle => obstacle != Obstacle.TooFewRuns).Select(Reason).ToList();
        string?[] sentences =
        [
            rows.Total > 0 ? $"Of the {rows.Total} published rows of {judgement.Subject}, {Told(rows)}." : null,
            claims.Total > 0 ? $"Of the {claims.Total} counts that the paper claims, {Told(claims)}." : null,
            departures.Count > 0 ? $"There is no verdict on runs with {string.Join(", or with ", departures)}." : null,
            shortfalls.Contains(Obstacle.TooFewRuns)
                ? $"There is no verdict where there are too few runs. A row takes {RowJudge.FewestRuns} runs, and a "
                    + $"count {ClaimJudge.FewestRuns}."
                : null,
            judgement.ImpossibleRows > 0
                ? "Impossible as printed, since a figure lies beyond the best known value: "
                    + $"{Wording.Count(judgement.ImpossibleRows, "row")}."
                : null,
            $"The paper: {paper.Citation.TrimEnd().TrimEnd('.')}. A mismatch may lie in our reading of it.",
            .. paper.Notes,
        ];
        ReportTable[] tables = [Totals(judgement), Claims(judgement.Claims, paper.Test)];
        return new("Reproduction")
        {
            Sentences = [.. sentences.OfType<string>()],
            Tables = Array.FindAll(tables, table => table.Rows.Count > 0),
        };
    }

    /// <summary>The published tables that none of the paper's outputs shows, and a chart of the means.</summary>
    public static ReportSection RowByRow(PaperSection paper, Judgement judgement) =>
        new("Row by row")
        {
            Charts = Scatter(judgement) is { Series.Count: > 0 } chart ? [chart] : [],
            Tables =
            [
                .. judgement
                    .Rows.GroupBy(verdict => verdict.Row.Table)
                    .Where(table => !paper.Outputs.Any(output => output.IsNamed(table.Key)))
                    .Select(SideBySide),
            ],
        };

    public static void WriteCsv(IReadOnlyList<RowVerdict> verdicts, string path) =>
        CsvFile.Write(
            path,
            "table,algorithm,problem,dimension,measure,published_mean,published_sd,runs,mean,sd,p,verdict,reason,note",
            csv =>
            {
                foreach (var (row, verdict) in verdicts.Select(verdict => (verdict.Row, verdict)))
                {
                    csv.Row(
                        row.Table,
                        row.Algorithm,
                        row.Problem,
                        row.Dimension,
                        row.IsError ? "error" : "value",
                        row.Mean?.Value,
                        row.Deviation?.Value,
                        verdict.Ours?.Count,
                        verdict.Ours?.Mean,
                        verdict.Ours?.StandardDeviation,
                        double.IsNaN(verdict.P) ? null : verdict.P,
                        Word(verdict.Agreement),
                        Reason(verdict),
                        row.Note
                    );
                }
            }
        );

    private static string Told(VerdictCounts counts)
    {
        var (undecided, rest) = (counts[Agreement.Undecided], counts[Agreement.CannotCompare]);
        return rest == counts.Total
            ? "none can be compared"
            : Join(
                "; ",
                $"ours agree with {counts[Agreement.Agrees]}, are better on {counts[Agreement.Better]} and worse on "
                    + $"{counts[Agreement.Worse]}",
                undecided > 0 ? $"{undecided} {(undecided == 1 ? "is" : "are")} undecided" : null,
                rest > 0 ? $"{rest} cannot be compared" : null
            );
    }

    private static ReportTable Totals(Judgement judgement)
    {
        var kinds = Enum.GetValues<Agreement>();
        return new(
            "Published rows",
            ["algorithm", "suite", .. kinds.Select(Word)],
            [.. judgement.Families.Select(Line)]
        )
        {
            Note =
                "Better and worse are by Welch's test at 5%, with Holm's correction within each line. Otherwise a row "
                + "agrees if the gap between the means is shown, at 5%, to be less than the published deviation or a "
                + "tenth of the published error. If it is not, the row is undecided, and more runs may decide it.",
        };

        IReadOnlyList<ReportCell> Line(FamilyCounts family) =>
            [
                Heading(family.Algorithm, family.PublishedOnly),
                family.Suite,
                .. kinds.Select(kind =>
                    family.Counts[kind] > 0 ? new ReportCell($"{family.Counts[kind]}", ToneOf(kind)) : ""
                ),
            ];
    }

    private static ReportTable Claims(IReadOnlyList<ClaimVerdict> claims, ProblemTest test)
    {
        var tests = Enum.GetValues<ProblemTest>();
        string[] columns = ["claim", "problems", "paper", "ours", .. tests.Select(Name), "gain", "verdict"];
        return new("Counts", columns, [.. claims.Select(Line)])
        {
            Prose = true,
            Note =
                $"Wins are counted by the {Name(test)} test at 5%. Each test's column has wins/ties/losses; the "
                + "signed-rank test pairs runs of one number, which share a seed. The gain is the median fall of the "
                + "mean error on the problems won. Counts differ if Fisher's exact test says so at 5%, with Holm's "
                + $"correction, and else agree if their shares lie within {Wording.Percent(ClaimJudge.Margin)}. With "
                + "fewer runs than the paper's, fewer wins leave a count undecided.",
        };

        IReadOnlyList<ReportCell> Line(ClaimVerdict verdict) =>
            [
                Statement(verdict.Claim),
                (verdict.Claim.Only.Length > 0 ? Wording.List(verdict.Claim.Only) : "all")
                    + string.Concat(verdict.Claim.Dimension.Select(dimension => $" D={dimension}")),
                verdict.Claim.Published is { } published ? $"{published} of {verdict.PublishedOf}" : "",
                verdict.Of > 0 ? $"{verdict.Ours} of {verdict.Of}" : Reason(Obstacle.NotRun),
                .. tests.Select(any => new ReportCell(verdict.Tallies.GetValueOrDefault(any)?.ToString() ?? "")),
                double.IsNaN(verdict.Gain) ? "" : Wording.Number(100 * verdict.Gain, "0.#") + "%",
                verdict.Claim.Published is null
                    ? ""
                    : new ReportCell(Word(verdict.Agreement), ToneOf(verdict.Agreement))
                    {
                        Detail = double.IsNaN(verdict.P) ? Reason(verdict.Obstacle) : $"p = {Wording.P(verdict.P)}",
                    },
            ];
    }

    private static string Statement(Claim claim) =>
        claim.Counts switch
        {
            Counted.Wins => $"{claim.Algorithm} beats {Wording.List(claim.Against)}",
            Counted.BestMeans => $"{claim.Algorithm} has the best mean against {Wording.List(claim.Against)}",
            _ => $"{claim.Algorithm} succeeds",
        };

    private static ScatterChart Scatter(Judgement judgement)
    {
        var kinds = judgement
            .OwnRows.Where(verdict => verdict is { Row: { IsError: true, Mean: not null }, Ours: not null })
            .GroupBy(verdict => verdict.Agreement)
            .OrderBy(kind => kind.Key);
        return new($"Mean errors of {judgement.Subject}, published and ours", [.. kinds.Select(Points)])
        {
            LogX = true,
            LogY = true,
            Diagonal = true,
            XTitle = "published",
            YTitle = "ours",
            Note = "Below the line ours is the smaller. Errors under 1e-8 are drawn at 1e-8.",
        };

        static PointSeries Points(IGrouping<Agreement, RowVerdict> kind) =>
            new(
                Word(kind.Key),
                [.. kind.Select(verdict => Math.Max(1e-8, verdict.Row.Mean!.Value))],
                [.. kind.Select(verdict => Math.Max(1e-8, verdict.Ours!.Mean))],
                [.. kind.Select(verdict => PlaceOf(verdict.Row))]
            );
    }

    // Laid out as papers do: a line per problem, a column per algorithm.
    private static ReportTable SideBySide(IGrouping<string, RowVerdict> table)
    {
        var columns = table.DistinctBy(verdict => verdict.Row.Algorithm).OrderBy(one => one.PublishedOnly).ToList();
        return new ReportTable(
            table.Key.Length > 0 ? $"The paper's {table.Key}" : "The paper's figures",
            ["problem", .. columns.Select(column => Heading(column.Row.Algorithm, column.PublishedOnly))],
            [.. table.GroupBy(verdict => PlaceOf(verdict.Row)).Select(Line)]
        )
        {
            Note =
                "The published mean, and below it ours with the verdict. A row that an earlier table has is not "
                + "repeated. verdicts.csv has deviations, p-values and notes.",
        };

        IReadOnlyList<ReportCell> Line(IGrouping<string, RowVerdict> line) =>
            [
                line.Key,
                .. columns.Select(column =>
                    Cell(line.FirstOrDefault(one => one.Row.Algorithm == column.Row.Algorithm))
                ),
            ];
    }

    private static string PlaceOf(PublishedRow row) => $"{row.Problem} D={row.Dimension}";

    private static ReportCell Cell(RowVerdict? verdict)
    {
        if (verdict is null)
        {
            return "";
        }

        var mean =
            verdict.Ours is null ? null
            : verdict.Row.IsError ? Wording.Scientific(verdict.Ours.Mean)
            : Wording.Number(verdict.Ours.Mean, "G7");
        var infeasible = verdict.Infeasible > 0 ? $"{Wording.Count(verdict.Infeasible, "run")} infeasible" : null;
        return new ReportCell(Figure(verdict, verdict.Row.Mean), ToneOf(verdict.Agreement))
        {
            Detail = Join(": ", Join(", ", mean, infeasible), Brief(verdict)),
        };
    }
}
