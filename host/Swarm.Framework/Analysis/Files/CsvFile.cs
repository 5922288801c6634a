using CsvHelper;
using Swarm.Text;

namespace Swarm.Analysis.Files;

/// <summary>Rows of CSV in which numbers round-trip and text stays text.</summary>
internal sealed class CsvFile
{
    private readonly CsvWriter _csv;

    private CsvFile(CsvWriter csv) => _csv = csv;

    public static void Write(string path, string header, Action<CsvFile> writeRows) =>
        AtomicFile.Write(
            path,
            stream =>
            {
                using var csv = CsvWriter.Create(stream, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
                csv.WriteHeader(header.Split(','));
                writeRows(new CsvFile(csv));
            }
        );

    public static void Write(string folder, Sheet sheet) =>
        Write(
            Path.Combine(folder, $"{sheet.Name}.csv"),
            sheet.Header,
            csv =>
            {
                foreach (var row in sheet.Rows)
                {
                    csv.Row(row);
                }
            }
        );

    /// <summary>Takes text, numbers and truth values; null is an empty field.</summary>
    public void Row(params ReadOnlySpan<object?> fields)
    {
        foreach (var field in fields)
        {
            if (field is string text && text.Contains(';'))
            {
                // Some spreadsheets split at semicolons.
                _csv.WriteField(Defused(text), CsvQuoting.Always);
            }
            else
            {
                _csv.WriteField(
                    field switch
                    {
                        string label => Defused(label),
                        NumberList numbers => numbers.ToString(),
                        true => "true",
                        false => "false",
                        _ => field,
                    }
                );
            }
        }

        _csv.EndRecord();
    }

    /// <summary>
    /// An apostrophe keeps a spreadsheet from running a label as a formula. A label that starts with one gets another,
    /// so that no two become the same.
    /// </summary>
    private static string Defused(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '\'', ..] ? $"'{text}" : text;
}
