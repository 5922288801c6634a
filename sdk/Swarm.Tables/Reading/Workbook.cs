using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Swarm.Tables.Reading;

/// <summary>Reads one sheet of an Excel workbook as rows of text.</summary>
internal static class Workbook
{
    // A sheet's XML is about this much longer than the same table as CSV.
    private const int Inflation = 4;
    private const long MaxCells = 50_000_000;

    // The library needs Windows-1252, also for files that do not use it.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>
    /// The sheet that <c>book.xlsx#name</c> names, or else the only visible one with numbers; null if the file is no
    /// workbook.
    /// </summary>
    /// <exception cref="InputException">It is damaged or too large, or the sheet is unclear.</exception>
    public static List<SheetRow>? TryRead(string path, int maxBytes)
    {
        var mark = File.Exists(path) ? -1 : path.LastIndexOf('#');
        var (book, name) = mark > 0 ? (path[..mark], path[(mark + 1)..]) : (path, null);
        try
        {
            // A pipe has no length, and can be read only once.
            if (!File.Exists(book) || new FileInfo(book).Length == 0)
            {
                return null;
            }

            using var file = new FileStream(book, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (SizeAsText(file) is not { } size)
            {
                return null;
            }

            if (size > maxBytes)
            {
                throw new InputException(
                    new SourceLocation(book),
                    $"The workbook is larger than the limit of {maxBytes >> 20} MB."
                );
            }

            file.Position = 0;
            using var reader = ExcelReaderFactory.CreateReader(file);
            return name is null ? OnlySheet(reader, book) : NamedSheet(reader, name, book);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // A damaged workbook fails in the zip, the XML or the library, each with exceptions of its own.
            var advice =
                error is UnauthorizedAccessException ? "" : " If it opens in a spreadsheet, save the sheet as CSV.";
            throw new InputException(new SourceLocation(book), $"The file cannot be read: {error.Message}{advice}");
        }
    }

    private static long? SizeAsText(FileStream file)
    {
        Span<byte> start = stackalloc byte[4];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (start is not [(byte)'P', (byte)'K', 3, 4])
        {
            return start is [0xD0, 0xCF, 0x11, 0xE0] ? file.Length : null;
        }

        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        return zip.Entries.Sum(entry => entry.Length / Inflation);
    }

    private static List<SheetRow> NamedSheet(IExcelDataReader reader, string name, string book)
    {
        List<string> names = [];
        do
        {
            if (string.Equals(reader.Name, name, StringComparison.OrdinalIgnoreCase))
            {
                return [.. Rows(reader, book)];
            }

            names.Add(reader.Name);
        } while (reader.NextResult());

        throw new InputException(
            new SourceLocation(book),
            $"There is no sheet {Spelling.Quote(name)}. The sheets are "
                + $"{string.Join(", ", names.Select(Spelling.Quote))}."
        );
    }

    private static List<SheetRow> OnlySheet(IExcelDataReader reader, string book)
    {
        (string Name, List<SheetRow> Rows, bool HasNumbers) chosen = ("", [], false);
        do
        {
            List<SheetRow> rows = reader.VisibleState is null or "visible" ? [.. Rows(reader, book)] : [];
            var hasNumbers = rows.Exists(row => row.Cells.Any(Notation.IsNumber));
            if (hasNumbers && chosen.HasNumbers)
            {
                throw new InputException(
                    new SourceLocation(book),
                    $"Both the sheets {Spelling.Quote(chosen.Name)} and {Spelling.Quote(reader.Name)} hold "
                        + "numbers. Name one after the file, as in "
                        + $"{Spelling.Quote($"{Path.GetFileName(book)}#{chosen.Name}")}, or save it alone."
                );
            }

            if (hasNumbers || chosen.Rows.Count == 0)
            {
                chosen = (reader.Name, rows, hasNumbers);
            }
        } while (reader.NextResult());

        return chosen.Rows;
    }

    private static IEnumerable<SheetRow> Rows(IExcelDataReader reader, string book)
    {
        if ((long)reader.RowCount * Math.Max(1, reader.FieldCount) > MaxCells)
        {
            throw new InputException(
                new SourceLocation(book),
                $"The sheet {Spelling.Quote(reader.Name)} spans more than the limit of {MaxCells} cells."
            );
        }

        for (var line = 1; reader.Read(); line++)
        {
            var row = new SheetRow(line, [.. Enumerable.Range(0, reader.FieldCount).Select(j => Text(reader, j))]);
            if (row.Width > 0)
            {
                yield return row;
            }
        }
    }

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => reader.GetCellError(column) is null ? "" : "#N/A",
            double number => Notation.Unmistakable(number),
            DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
            var value => SheetRow.Tidy(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
}
