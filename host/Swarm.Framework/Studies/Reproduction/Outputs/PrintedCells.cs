using Swarm.Analysis.Findings;
using Swarm.Tables;

namespace Swarm.Studies.Reproduction.Outputs;

/// <summary>What a paper prints in one cell of a table that is not about single problems.</summary>
internal sealed record PrintedCell(string Table, string Row, string Column, string Figure);

/// <summary>Sets such cells beside ours, by the headings of their rows and columns.</summary>
internal sealed class PrintedCells(IReadOnlyList<PrintedCell> cells)
{
    private static readonly TableColumn[] Columns = Array.ConvertAll(
        ["table", "row", "column", "figure"],
        name => new TableColumn(name) { Required = true, IsText = true }
    );

    /// <exception cref="InputException">With all the faults of the file.</exception>
    public static PrintedCells Read(PaperSection paper)
    {
        if (paper.Cells is null)
        {
            return new([]);
        }

        var (table, cells) = (Table.Read(paper.Cells, Columns, ignored: null), new List<PrintedCell>());
        var named = paper.Outputs.Where(output => output.Show is Shown.Places or Shown.Timing).ToList();
        foreach (var row in table.Rows)
        {
            var texts = Array.ConvertAll(Columns, row.Text);
            cells.Add(new(texts[0], texts[1], texts[2], texts[3]));
            if (!named.Exists(output => output.IsNamed(texts[0])))
            {
                table.AddFault(row.Line, $"{Spelling.Quote(texts[0])} names no output of places or timing.");
            }
        }

        table.Faults.ThrowIfAny();
        return new(cells);
    }

    /// <summary>Rows and columns that only the paper has are added.</summary>
    public ReportTable Beside(PaperOutput output, ReportTable ours)
    {
        var own = cells.Where(cell => output.IsNamed(cell.Table)).ToList();
        List<string> columns = [.. ours.Columns.Union(own.Select(cell => cell.Column))];
        var rows = ours.Rows.Select(row => row[0].Text).Union(own.Select(cell => cell.Row));
        return ours with
        {
            Columns = columns,
            Rows =
            [
                .. rows.Select(
                    IReadOnlyList<ReportCell> (row) => [row, .. columns.Skip(1).Select(any => At(row, any))]
                ),
            ],
        };

        ReportCell At(string row, string column)
        {
            var made = ours.Rows.FirstOrDefault(any => any[0].Text == row)?.ElementAtOrDefault(columns.IndexOf(column));
            var printed = own.Find(cell => cell.Row == row && cell.Column == column);
            return (made ?? "") with { Detail = printed is null ? null : $"paper {printed.Figure}" };
        }
    }
}
