using Swarm.Analysis.Files;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Studies.Reproduction;

/// <summary>Puts a reproduction's verdicts into words and tables.</summary>
internal static class ReproductionReport
{
    public static IReadOnlyList<ReportSection> Sections(
        PaperSection paper,
        string subject,
        IReadOnlyList<RowVerdict> rows,
        IReadOnlyList<ClaimVerdict> claims
    )
    {
        var own = rows.Where(verdict => verdict.Row.Algorithm == subject).ToList();
        var claimed = claims.Where(verdict => verdict.Claim.Published is not null).ToList();
        var impossible = rows.Count(verdict => verdict.Impossible);
        string?[] sentences =
        [
            own.Count > 0
                ? $"Of the {own.Count} published rows of {subject}, {Counts(own.Select(verdict => verdict.Agreement))}."
                : null,
            claimed.Count > 0
                ? $"Of the {claimed.Count} counts that the paper claims, "
                    + $"{Counts(claimed.Select(verdict => verdict.Agreement))}."
                : null,
            impossible > 0
                ? "Impossible as printed, since a figure lies beyond the best known value: "
                    + $"{Wording.Count(impossible, "row")}."
                : null,
            $"The paper: {paper.Citation.TrimEnd().TrimEnd('.')}. A mismatch may lie in our reading of it.",
            .. paper.Notes,
        ];
        ReportTable?[] overview = [rows.Count > 0 ? Totals(rows) : null, claims.Count > 0 ? Claims(claims) : null];
        ReportSection head = new("Reproduction")
        {
            Sentences = [.. sentences.OfType<string>()],
            Tables = [.. overview.OfType<ReportTable>()],
        };
        return rows.Count == 0 ? [head] : [head, Details(subject, rows)];
    }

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
                        verdict.Reason,
                        row.Note
                    );
                }
            }
        );

    private static string Counts(IEnumerable<Agreement> verdicts)
    {
        var counts = verdicts.CountBy(verdict => verdict).ToDictionary();
        return $"ours agree with {counts.GetValueOrDefault(Agreement.Agrees)}, are better on {counts.GetValueOrDefault(Agreement.Better)} and worse on {counts.GetValueOrDefault(Agreement.Worse)}"
            + (counts.TryGetValue(Agreement.CannotCompare, out var rest) ? $"; {rest} cannot be compared" : "");
    }

    private static string Word(Agreement agreement) =>
        agreement switch
        {
            Agreement.Agrees => "agrees",
            Agreement.Better => "better",
            Agreement.Worse => "worse",
            _ => "cannot be compared",
        };

    private static Tone ToneOf(Agreement agreement) =>
        agreement switch
        {
            Agreement.Agrees => Tone.Plain,
            Agreement.Better => Tone.Good,
            Agreement.Worse => Tone.Bad,
            _ => Tone.Muted,
        };

    private static bool IsPublishedOnly(IEnumerable<RowVerdict> column) => column.All(verdict => verdict.PublishedOnly);

    private static ReportTable Totals(IReadOnlyList<RowVerdict> rows) =>
        new(
            "Published rows",
            ["algorithm", "suite", "agrees", "better", "worse", "cannot be compared"],
            [
                .. rows.GroupBy(verdict => verdict.Row.Algorithm)
                    .OrderBy(IsPublishedOnly)
                    .SelectMany(algorithm => algorithm.GroupBy(verdict => verdict.Family))
                    .Select(family =>
                        (IReadOnlyList<ReportCell>)
                            [
                                family.Key.Algorithm + (IsPublishedOnly(family) ? " (published only)" : ""),
                                family.Key.Suite,
                                .. Enum.GetValues<Agreement>()
                                    .Select(kind =>
                                        family.Count(verdict => verdict.Agreement == kind) is var count and > 0
                                            ? new ReportCell($"{count}", ToneOf(kind))
                                            : ""
                                    ),
                            ]
                    ),
            ]
        )
        {
            Note =
                "Welch's test at 5%, allowing for printed rounding, with Holm's correction within each line. "
                + "'Agrees' means that no difference was found: with few runs, that says little.",
        };

    private static ReportTable Claims(IReadOnlyList<ClaimVerdict> claims) =>
        new(
            "Counts",
            ["claim", "problems", "paper", "ours", "win/tie/loss", "verdict"],
            [
                .. claims.Select(verdict =>
                    (IReadOnlyList<ReportCell>)
                        [
                            verdict.Claim.Counts switch
                            {
                                Counted.Wins =>
                                    $"{verdict.Claim.Algorithm} beats {Wording.List(verdict.Claim.Against)}",
                                Counted.BestMeans => $"{verdict.Claim.Algorithm} has the best mean against "
                                    + $"{Wording.List(verdict.Claim.Against)}",
                                _ => $"{verdict.Claim.Algorithm} succeeds",
                            },
                            (verdict.Claim.Only.Length > 0 ? Wording.List(verdict.Claim.Only) : "all")
                                + string.Concat(verdict.Claim.Dimension.Select(dimension => $" D={dimension}")),
                            verdict.Claim.Published is { } published
                                ? $"{published} of {verdict.Claim.Of ?? verdict.Of}"
                                : "",
                            $"{verdict.Ours} of {verdict.Of}",
                            verdict.Tally?.ToString() ?? "",
                            verdict.Claim.Published is null
                                ? ""
                                : new ReportCell(Word(verdict.Agreement), ToneOf(verdict.Agreement))
                                {
                                    Detail = verdict.Reason,
                                },
                        ]
                ),
            ]
        )
        {
            Prose = true,
            Note =
                "A win is a significant rank-sum test, so fewer runs give fewer wins. Two counts agree unless "
                + "Fisher's exact test tells them apart at 5%, with Holm's correction.",
        };

    private static ReportSection Details(string subject, IReadOnlyList<RowVerdict> rows)
    {
        var plotted = rows.Where(verdict =>
                verdict is { Row: { IsError: true, Mean: not null }, Ours: not null }
                && verdict.Row.Algorithm == subject
            )
            .GroupBy(verdict => verdict.Agreement)
            .ToList();
        var scatter = new ScatterChart(
            $"Mean errors of {subject}, published and ours",
            [
                .. plotted
                    .OrderBy(kind => kind.Key)
                    .Select(kind => new PointSeries(
                        Word(kind.Key),
                        [.. kind.Select(verdict => Math.Max(1e-8, verdict.Row.Mean!.Value))],
                        [.. kind.Select(verdict => Math.Max(1e-8, verdict.Ours!.Mean))],
                        [.. kind.Select(verdict => $"{verdict.Row.Problem} D={verdict.Row.Dimension}")]
                    )),
            ]
        )
        {
            LogX = true,
            LogY = true,
            Diagonal = true,
            XTitle = "published",
            YTitle = "ours",
            Note = "Below the line ours is the smaller. Errors under 1e-8 are drawn at 1e-8.",
        };
        return new ReportSection("Row by row")
        {
            Charts = plotted.Count > 0 ? [scatter] : [],
            Tables = [.. rows.GroupBy(verdict => verdict.Row.Table).Select(SideBySide)],
        };
    }

    // Laid out as papers do: a line per problem, a column per algorithm.
    private static ReportTable SideBySide(IGrouping<string, RowVerdict> table)
    {
        var columns = table.GroupBy(verdict => verdict.Row.Algorithm).OrderBy(IsPublishedOnly).ToList();
        return new ReportTable(
            table.Key.Length > 0 ? $"The paper's {table.Key}" : "The paper's figures",
            ["problem", .. columns.Select(column => column.Key + (IsPublishedOnly(column) ? " (published only)" : ""))],
            [
                .. table
                    .GroupBy(verdict => (verdict.Row.Problem, verdict.Row.Dimension))
                    .Select(line =>
                        (IReadOnlyList<ReportCell>)
                            [
                                $"{line.Key.Problem} D={line.Key.Dimension}",
                                .. columns.Select(column =>
                                    line.FirstOrDefault(verdict => verdict.Row.Algorithm == column.Key) is { } verdict
                                        ? Cell(verdict)
                                        : ""
                                ),
                            ]
                    ),
            ]
        )
        {
            Note =
                "The published mean, and below it ours with the verdict. A row that an earlier table has is not "
                + "repeated. verdicts.csv has deviations, p-values and notes.",
        };
    }

    private static ReportCell Cell(RowVerdict verdict)
    {
        var row = verdict.Row;
        var doubt =
            row.IsSuspect ? "suspect"
            : row.IsUncertain ? "uncertain"
            : null;
        var marks = Join(", ", doubt, verdict.Impossible ? "impossible" : null);
        var mean =
            verdict.Ours is null ? null
            : row.IsError ? Wording.Scientific(verdict.Ours.Mean)
            : Wording.Number(verdict.Ours.Mean, "G7");
        var ours = Join(
            ", ",
            mean,
            verdict.Infeasible > 0 ? $"{Wording.Count(verdict.Infeasible, "run")} infeasible" : null
        );
        var judged =
            verdict.Impossible || verdict.PublishedOnly ? null
            : verdict.Agreement == Agreement.CannotCompare ? verdict.Reason
            : Word(verdict.Agreement);
        return new ReportCell(
            (row.Mean?.Text ?? Wording.None) + (marks.Length > 0 ? $" ({marks})" : ""),
            ToneOf(verdict.Agreement)
        )
        {
            Detail = Join(": ", ours, judged),
        };
    }

    private static string Join(string separator, params string?[] parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));
}
