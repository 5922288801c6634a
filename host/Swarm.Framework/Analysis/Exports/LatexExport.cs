using System.Text;
using Swarm.Analysis.Figures.Formats;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Fronts;
using Swarm.Analysis.Statistics;
using Swarm.Analysis.Tables;
using Swarm.Text;

namespace Swarm.Analysis.Exports;

/// <summary>
/// The report's tables and figures as one LaTeX document. Each table needs only booktabs, so it can be copied into a
/// paper.
/// </summary>
internal static class LatexExport
{
    // What fits on a page, in characters and lines, and the longest label that stays on one line.
    private const int PageWidth = 118;
    private const int MostLines = 52;
    private const int LongestLine = 24;

    /// <summary>LaTeX holds only so many floats at a time.</summary>
    private const int MostFloats = 12;

    public static void Write(ExportJob job)
    {
        var (analysis, folder) = (job.Content.Comparison, job.Folder);
        var verdict = Verdict.Of(analysis);
        var answer = string.Join(' ', [verdict.Headline, .. verdict.Reasons, .. verdict.Caveats]);
        var body = new StringBuilder(
            $"\\section*{{{LatexText.Escape(job.Results.Name)}}}\n{LatexText.Escape(answer)}\n"
        );
        foreach (var table in job.Content.Findings.SelectMany(section => section.Tables))
        {
            AppendStudyTable(body, table);
        }

        AppendTables(body, analysis);
        if (analysis.WithFronts.Count > 0)
        {
            AppendTables(body, analysis.ByIgdPlus.Marked);
            AppendPages(body, FrontWording.Scales(analysis));
        }

        AppendFigures(body, FigureExport.Write(job, FigureFormat.Pdf, "figures"));
        var declarations = string.Concat(
            LatexText.Declarations(body.ToString()).Select(declaration => $"  {declaration}\n")
        );
        AtomicFile.WriteText(
            Path.Combine(folder, "results.tex"),
            text =>
            {
                text.WriteLine("\\documentclass{article}\n\\usepackage[a4paper,margin=15mm]{geometry}");
                text.WriteLine("\\usepackage{booktabs,graphicx}");
                if (declarations.Length > 0)
                {
                    text.WriteLine(
                        "% pdfLaTeX cannot set these characters "
                            + $"itself.\n\\ifdefined\\DeclareUnicodeCharacter\n{declarations}\\fi"
                    );
                }

                text.Write($"\\begin{{document}}\n\\sloppy\n{body}\\end{{document}}\n");
            }
        );
    }

    private static void AppendTables(StringBuilder body, Comparison analysis)
    {
        if (analysis.Ranking.Count > 0)
        {
            AppendPages(body, RankingTable.Of(analysis));
        }

        if (analysis.Contenders.Count > 0)
        {
            AppendPages(body, MeansTable.Of(analysis));
        }
    }

    private static void AppendStudyTable(StringBuilder body, ReportTable table)
    {
        // Prose is too wide for these tables, and LaTeX holds only so many floats at a time.
        if (table is { Prose: false, Rows.Count: > 0 })
        {
            AppendPages(body, table);
            body.Append("\\clearpage\n");
        }
    }

    private static void AppendFigures(StringBuilder body, IEnumerable<WrittenFigure> figures)
    {
        foreach (var batch in figures.Where(figure => !figure.IsInGrid).Chunk(MostFloats))
        {
            body.Append("\n\\clearpage\n");
            foreach (var figure in batch)
            {
                body.Append("\\begin{figure}[htbp]\n\\centering\n")
                    .Append("\\includegraphics{" + figure.File + "}\n")
                    .Append("\\caption{" + LatexText.Escape(figure.Caption) + "}\n\\end{figure}\n");
            }
        }
    }

    /// <summary>
    /// A table that is too wide or too long goes on in further ones, each with the first column and the heading.
    /// </summary>
    private static void AppendPages(StringBuilder body, ReportTable table)
    {
        var rowsPerPage = Math.Max(1, MostLines / table.Rows.Max(row => 1 + ((row[0].Text.Length - 1) / LongestLine)));
        var continued = "";
        foreach (var columns in ColumnsByPage(table))
        {
            foreach (var rows in table.Rows.Chunk(rowsPerPage))
            {
                body.Append("\n\\begin{table}[htbp]\n\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\n")
                    .Append("\\caption{")
                    .Append(LatexText.Escape($"{table.Caption}{continued}. {table.Note}"))
                    .Append("}\n\\smallskip\n")
                    .Append("\\begin{tabular}{l")
                    .Append('r', columns.Count - 1)
                    .Append("}\n\\toprule\n")
                    .AppendJoin(" & ", columns.Select(column => Wrapped(table.Columns[column])))
                    .Append(" \\\\\n\\midrule\n");
                foreach (var row in rows)
                {
                    body.Append(ReferenceEquals(row, table.Rows[^1]) && table.EndsInTotals ? "\\midrule\n" : "")
                        .AppendJoin(" & ", columns.Select(column => Cell(row[column], column == 0)))
                        .Append(" \\\\\n");
                }

                // LaTeX holds only so many floats at a time.
                body.Append("\\bottomrule\n\\end{tabular}\n\\end{table}\n")
                    .Append(continued.Length > 0 ? "\\clearpage\n" : "");
                continued = ", continued";
            }
        }
    }

    private static List<List<int>> ColumnsByPage(ReportTable table)
    {
        List<List<int>> pages =
        [
            [0],
        ];
        for (var column = 1; column < table.Columns.Count; column++)
        {
            if (pages[^1].Count > 1 && pages[^1].Append(column).Sum(Width) > PageWidth)
            {
                pages.Add([0]);
            }

            pages[^1].Add(column);
        }

        return pages;

        int Width(int column) =>
            2
            + table
                .Rows.Select(row => $"{row[column].Text} {row[column].Detail} {row[column].Mark}".Trim().Length)
                .Select(length => column == 0 ? Math.Min(LongestLine, length) : length)
                .Append(Math.Min(LongestLine, table.Columns[column].Length))
                .Max();
    }

    private static string Cell(ReportCell cell, bool isLabel)
    {
        if (isLabel)
        {
            return Wrapped(cell.Detail is null ? cell.Text : $"{cell.Text} ({cell.Detail})");
        }

        var text = LatexText.Escape(cell.Text);
        var mark = cell.Mark is null ? "" : $" ${cell.Mark}$";
        var detail = cell.Detail is null ? "" : $" {LatexText.Escape(cell.Detail.Trim())}";
        return (cell.Bold ? $"\\textbf{{{text}}}" : text) + detail + mark;
    }

    /// <summary>
    /// A long label goes in a box, where it may break after each word or sign, and within a long word.
    /// </summary>
    private static string Wrapped(string label)
    {
        if (label.Length <= LongestLine)
        {
            return LatexText.Escape(label);
        }

        var (pieces, piece) = (new List<string>(), "");
        foreach (var rune in label.EnumerateRunes())
        {
            piece += rune.ToString();
            if (rune.Value is ' ' or '/' or '[' or '_' || piece.Length >= LongestLine * 2 / 3)
            {
                pieces.Add(piece);
                piece = "";
            }
        }

        var breakable = string.Join(@"\allowbreak{}", pieces.Append(piece).Select(LatexText.Escape));
        return $"\\parbox[t]{{33mm}}{{\\raggedright {breakable}\\strut}}";
    }
}
