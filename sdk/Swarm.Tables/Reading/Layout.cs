namespace Swarm.Tables.Reading;

/// <summary>Where a table stands in its file, judged by the first rows alone.</summary>
/// <param name="Delimiter">What parts its cells.</param>
/// <param name="Header">The row that names the columns, if one does.</param>
/// <param name="Units">The row below it that gives their units, if one does.</param>
/// <param name="FirstLine">The line from which all rows are data.</param>
internal sealed record Layout(char Delimiter, SheetRow? Header, SheetRow? Units, int FirstLine)
{
    private const int SampleRows = 2 * TableFile.MaxTitleRows;
    private const int SampleColumns = 50;

    /// <param name="file">The file.</param>
    /// <param name="expected">
    /// Names that may be those of columns. They settle which of several rows is the header.
    /// </param>
    public static Layout Of(TableFile file, IReadOnlyCollection<string> expected)
    {
        var delimiter = DelimiterOf(file);
        var sample = file.Rows(delimiter).Take(SampleRows).ToList();
        var rows = sample.FindAll(row => !row.IsComment);
        if (rows.Count == 0)
        {
            throw file.Refusal(
                0,
                sample.Count == 0 ? "The file is empty." : "The file starts with nothing but comments."
            );
        }

        var at = NamedHeader(rows, expected) ?? HeaderAboveNumbers(rows) ?? NumericHeader(rows);
        if (at is not { } header)
        {
            var first = rows.First(HasNumbers);
            return new Layout(delimiter, CommentedHeader(sample, first), null, first.Line);
        }

        var units =
            header + 1 < rows.Count && GivesUnits(rows[header + 1]) && rows.Exists(HasNumbers)
                ? rows[header + 1]
                : null;
        return new Layout(delimiter, rows[header], units, (units ?? rows[header]).Line + 1);
    }

    // Commas and blanks also stand inside numbers and names, so any other delimiter that fits comes first.
    private static char DelimiterOf(TableFile file)
    {
        if (file.Delimiters is [var only])
        {
            return only;
        }

        const string Delimiters = "\t;|, ";
        var samples = Delimiters.Select(delimiter => file.Rows(delimiter).Take(SampleRows).ToList()).ToList();
        var fits = samples.ConvertAll(rows => rows.Count(row => row.Width > 1 && HasNumbers(row)));
        var singleNumbers = samples[^1].Count(row => row.Width == 1 && HasNumbers(row));
        var most = Math.Max(fits.Max(), singleNumbers);
        var chosen =
            most > 0
                ? fits.FindIndex(count => 2 * count > most)
                : samples[..^1].FindIndex(rows => rows.TrueForAll(row => row.Width > 1));
        return chosen < 0 ? ','
            : Delimiters[chosen] == ',' && HasDecimalCommas(samples[^1]) ? ' '
            : Delimiters[chosen];
    }

    // Whether rows that are cut at their blanks are like "1,5 3,2", below a header without commas.
    private static bool HasDecimalCommas(List<SheetRow> sample)
    {
        var rows = sample.FindAll(HasNumbers);
        var whole = rows.FindAll(row => row.Cells.Count(IsWholeCell) > 1);
        if (2 * whole.Count <= sample.Count(row => row.Cells.Any(cell => cell.Any(char.IsDigit))))
        {
            return false;
        }

        // Without a header, "1 200,3 400" may be two numbers with thousands.
        return sample.FindLast(row => row.Line < whole[0].Line && !row.IsComment) is { } header && !HasNumbers(header)
            ? !header.Cells.Any(cell => cell.Contains(',', StringComparison.Ordinal))
            : whole.Exists(row => !string.Join(' ', row.Cells).Split(',').All(Notation.IsNumber));

        static bool IsWholeCell(string cell) => Notation.IsNumber(cell) && cell.Trim(',') == cell;
    }

    private static int? NamedHeader(List<SheetRow> rows, IReadOnlyCollection<string> expected)
    {
        var counts = rows.ConvertAll(row =>
            HasNumbers(row) ? 0 : row.Cells.Take(SampleColumns).Select(ColumnName.Of).Count(IsExpected)
        );

        // A single name may well be a word of the title.
        return counts.Max() > 1 ? counts.IndexOf(counts.Max()) : null;

        bool IsExpected(ColumnName column) => expected.Take(SampleColumns).Any(name => column.Fit(name) > 0);
    }

    private static int? HeaderAboveNumbers(List<SheetRow> rows)
    {
        // The table's body is the arrangement of numbers that covers the most cells.
        var body = rows.Index()
            .Where(row => HasNumbers(row.Item))
            .GroupBy(row => string.Join(' ', NumericPlaces(row.Item)), row => row.Index)
            .MaxBy(alike => alike.Count() * NumericPlaces(rows[alike.First()]).Count());
        if (body is null)
        {
            return rows.IndexOf(rows.MaxBy(row => row.Width)!);
        }

        var places = NumericPlaces(rows[body.First()]).ToList();
        var header = rows.FindLastIndex(body.First(), row => Names(row, places) || NumbersColumns(row));
        if (header < 0)
        {
            return null;
        }

        return header > 0 && GivesUnits(rows[header]) && Names(rows[header - 1], places) ? header - 1 : header;
    }

    // The first column may go without a name, as the row numbers of R and pandas do.
    private static bool Names(SheetRow row, List<int> places)
    {
        var words = places.Count(j => row[j].Length > 0);
        var isTitle = row.Width == 1 && places.Count > 1;
        return !isTitle
            && 2 * words >= places.Count
            && !places.Exists(j => Notation.IsNumber(row[j]))
            && !row.Cells.All(SheetRow.IsMissing);
    }

    // A word in the corner, and then numbers. Above names, that could also be a first row of data.
    private static int? NumericHeader(List<SheetRow> rows)
    {
        var at = rows.FindIndex(HasNumbers);
        if (at + 1 == rows.Count || rows[at] is not { Width: > 2 } row || rows[at + 1].Width != row.Width)
        {
            return null;
        }

        var headings = row.Cells[1..row.Width];
        var isWord = row[0].Any(char.IsLetter) && !row[0].Any(char.IsDigit) && !SheetRow.IsMissing(row[0]);
        var isHeader =
            MatrixLabels.IsCorner(row[0])
            || (isWord && Notation.IsNumber(rows[at + 1][0]))
            || (isWord && Counts(row) && rows.Count - at == row.Width);
        var areDistinct = headings.Distinct().Count() == headings.Length;
        return isHeader && areDistinct && headings.All(Notation.IsNumber) ? at : null;
    }

    private static bool NumbersColumns(SheetRow row) => row[0].Length == 0 && Counts(row);

    // A corner, and then 0, 1, 2 … or 1, 2, 3 …
    private static bool Counts(SheetRow row) =>
        row is { Width: > 2, Cells: [_, "0" or "1", ..] }
        && Enumerable.Range(1, row.Width - 1).All(j => row[j] == $"{(row[1] == "0" ? j - 1 : j)}");

    private static bool GivesUnits(SheetRow row) =>
        row.Cells.Any(ColumnName.IsUnit)
        && !HasNumbers(row)
        && row.Cells.All(cell => ColumnName.IsUnit(cell) || SheetRow.IsMissing(cell));

    // NumPy and gnuplot write the header as a comment.
    private static SheetRow? CommentedHeader(List<SheetRow> sample, SheetRow first) =>
        sample.FindLast(row => row.Line < first.Line) is { IsComment: true } above
        && above.Width == first.Width
        && !NumericPlaces(above).Any()
            ? above with
            {
                Cells = [above[0].TrimStart('#', ' '), .. above.Cells[1..]],
            }
            : null;

    private static bool HasNumbers(SheetRow row) => !row.IsComment && NumericPlaces(row).Any();

    private static IEnumerable<int> NumericPlaces(SheetRow row) =>
        Enumerable.Range(0, Math.Min(row.Cells.Length, SampleColumns)).Where(j => Notation.IsNumber(row[j]));
}
