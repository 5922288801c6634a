using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Swarm.Analysis.Files;
using Swarm.Analysis.Tables;
using Swarm.Text;

namespace Swarm.Analysis.Exports;

/// <summary>The CSV files as one workbook. Its cells have types, so Excel guesses nothing and runs nothing.</summary>
internal static class XlsxExport
{
    // Excel's limits: the rows of a sheet, with its heading, and the characters of a cell.
    private const int MostRows = 1_048_576;
    private const int LongestText = 32_767;

    public static void Write(ExportJob job) =>
        Write(Path.Combine(job.Folder, "results.xlsx"), Sheets.All(job.Comparison));

    /// <summary>A table with too many rows goes on in further sheets: "traces", "traces 2" and so on.</summary>
    public static void Write(string path, IEnumerable<Sheet> sheets, int mostRows = MostRows) =>
        AtomicFile.Write(path, stream => Task.Run(() => WriteAsync(stream, sheets, mostRows)).GetAwaiter().GetResult());

    private static async Task WriteAsync(Stream stream, IEnumerable<Sheet> sheets, int mostRows)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        foreach (var sheet in sheets)
        {
            var part = 1;
            await Start(sheet.Name, sheet);
            foreach (var row in sheet.Rows)
            {
                if (book.NextRowNumber > mostRows)
                {
                    await Start($"{sheet.Name} {++part}", sheet);
                }

                await book.AddRowAsync(Array.ConvertAll(row, CellOf));
            }
        }

        await book.FinishAsync();

        async Task Start(string name, Sheet sheet)
        {
            var columns = sheet.Header.Split(',');
            var options = new WorksheetOptions { FrozenRows = 1 };
            foreach (var (index, column) in columns.Index())
            {
                options.Column(index + 1).Width = column is "algorithm" or "problem" or "seed" or "title" ? 24 : 15;
            }

            await book.StartWorksheetAsync(name, options);
            await book.AddHeaderRowAsync(columns, bold);
        }
    }

    /// <summary>A seed is text, since Excel keeps only 15 digits of a number. So are NaN and the infinities.</summary>
    private static DataCell CellOf(object? field) =>
        field switch
        {
            null => default,
            bool truth => new(truth),
            int count => new(count),
            long count => new(count),
            double number when double.IsFinite(number) => new(number),
            string { Length: > LongestText } text => new(text[..LongestText]),
            _ => new(Convert.ToString(field, CultureInfo.InvariantCulture)),
        };
}
