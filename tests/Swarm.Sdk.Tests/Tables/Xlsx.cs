using System.IO.Compression;

namespace Swarm.Sdk.Tests.Tables;

/// <summary>Writes the least that a workbook needs (ECMA-376).</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Write(string path, params (string Name, object[][] Rows)[] sheets)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        var names = sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}'/>");
        var links = sheets.Select((_, i) => $"<Relationship Id='r{i}' Type='{Links}/worksheet' Target='s{i}.xml'/>");
        Add(
            "workbook.xml",
            $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{string.Concat(names)}</sheets></workbook>"
        );
        Add(
            "_rels/workbook.xml.rels",
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"{string.Concat(links)}</Relationships>"
        );
        foreach (var (i, sheet) in sheets.Index())
        {
            var rows = sheet.Rows.Select((row, r) => $"<row r='{r + 1}'>{string.Concat(row.Select(Cell))}</row>");
            Add($"s{i}.xml", $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>");
        }

        return path;

        void Add(string name, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry("xl/" + name).Open());
            writer.Write(xml);
        }
    }

    private static string Cell(object value) =>
        value switch
        {
            null => "<c/>",
            string and ['#', ..] => $"<c t='e'><v>{value}</v></c>",
            string => $"<c t='inlineStr'><is><t>{value}</t></is></c>",
            _ => FormattableString.Invariant($"<c><v>{value}</v></c>"),
        };
}
