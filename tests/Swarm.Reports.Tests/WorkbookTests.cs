using System.IO.Compression;
using System.Xml.Linq;
using Swarm.Analysis.Exports;
using Swarm.Analysis.Files;

namespace Swarm.Reports.Tests;

public sealed class WorkbookTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Seeds_and_labels_are_text_and_results_are_numbers()
    {
        var results = new MadeResults().AddRuns(Cell("=1+1", "Lévy"), Run(0.1), Run(double.NaN)).Results;
        Export.All.Single(export => export.Format == "xlsx").Write(results, _folder.Path);
        Assert.Equal(["summary", "runs", "ranks", "failures", "points", "steps", "traces"], SheetNames());
        Assert.Equal(["'=1+1", "'Lévy", "10", "1", "'18446744073709551615", "1000", "0.1"], Rows(2)[1][..7]);
        Assert.Equal("'NaN", Rows(2)[2][6]);
        Assert.Empty(Elements("xl/worksheets/sheet2.xml", "f"));
    }

    [Fact]
    public void A_table_beyond_the_limit_of_rows_goes_on_in_further_sheets()
    {
        var sheet = new Sheet("traces", "k", Enumerable.Range(1, 5).Select(object[] (k) => [k]));
        XlsxExport.Write(_folder.PathOf("results.xlsx"), [sheet], mostRows: 3);
        Assert.Equal(["traces", "traces 2", "traces 3"], SheetNames());
        Assert.Equal(
            "'k 1 2 'k 3 4 'k 5",
            string.Join(' ', Enumerable.Range(1, 3).SelectMany(Rows).Select(row => row[0]))
        );
    }

    private IEnumerable<string> SheetNames() =>
        Elements("xl/workbook.xml", "sheet").Select(sheet => sheet.Attribute("name").Value);

    /// <summary>A text has an apostrophe in front.</summary>
    private List<string[]> Rows(int sheet)
    {
        return Elements($"xl/worksheets/sheet{sheet}.xml", "row")
            .ConvertAll(row => row.Elements().Select(Shown).ToArray());

        static string Shown(XElement cell) => cell.Attribute("t")?.Value == "inlineStr" ? $"'{cell.Value}" : cell.Value;
    }

    private List<XElement> Elements(string part, string name)
    {
        using var book = ZipFile.OpenRead(_folder.PathOf("results.xlsx"));
        return [.. XDocument.Load(book.GetEntry(part).Open()).Descendants().Where(node => node.Name.LocalName == name)];
    }
}
