using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Swarm.Problems.Tests.Engineering;

/// <summary>How a user's table is read, shown on a copy of the benchmark's curve.</summary>
public sealed class TableTests : IDisposable
{
    private static readonly string Rows = string.Join(
        '\n',
        File.ReadLines(Repository.PathOf("samples/problems/solar-cell.csv")).Skip(1)
    );
    private static readonly string Clean = $"voltage,current\n{Rows}\n";
    private static readonly string European = Clean.Replace(',', ';').Replace('.', ',');

    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["CRLF"] = Clean.Replace("\n", "\r\n"),
        ["CR"] = Clean.Replace('\n', '\r'),
        ["semicolons"] = Clean.Replace(',', ';'),
        ["decimal commas"] = European,
        ["tabs and decimal commas"] = European.Replace(';', '\t'),
        ["quoted decimal commas"] = Regex.Replace(European, "[^;\n]+", "\"$0\"").Replace(';', ','),
        ["spaces"] = Regex.Replace(Clean, "[^,\n]+", " \"$0\"\u00A0"),
        ["capitals"] = Clean.ToUpperInvariant(),
        ["separator hint"] = "sep=;\n" + European,
        ["title"] = "Cell 7, 57\" wafer: voltage, then current\ncurrent,1 sun\n\n" + Clean,
        ["empty rows and columns"] = Clean.Replace("\n", ",,\n,,,\n\n"),
        ["comment"] = Clean + "# lamp off\n",
        ["symbols"] = $"U/V,I [A]\n{Rows}",
        ["units in words"] = $"Voltage in V,current_A\n{Rows}",
        ["heading on two lines"] = $"\"Voltage\n(V)\",\"Current\n(A)\"\n{Rows}",
        ["row of units"] = $"Voltage,Current\nV,mA\n{Each((v, i) => $"{v},{i * 1000}")}",
        ["row that repeats the units"] = $"V (V),I (A)\nV,-\n{Rows}",
        ["units in cells"] = $"V,I\n{Each((v, i) => $"{v} V,{i * 1000}mA")}",
        ["accounting negatives"] = $"V,I\n{Each((v, i) => $"{v:0.0000;(0.0000)},{i:0.0000;0.0000-}")}",
        ["full-width characters"] = $"V （V）,I\n{Rows.Replace('0', '０').Replace('.', '．')}",
        ["Markdown fence"] = $"```csv\n{Clean}```",
        ["millivolts"] = $"V (mV),I (mA)\n{Each((v, i) => $"{v * 1000},{i * 1000}")}",
        ["thousands"] = $"V;I (µA)\n{Each((v, i) => $"{v};{i * 1000000:N1}")}",
        ["spaced thousands"] = $"V;I (µA)\n{Each((v, i) => $"{v};{i * 1000000:N0}").Replace(',', '\u202F')}",
        ["exponents"] = $"V,I\n{Each((v, i) => $"{v:E4},{i:E4}")}",
        ["typographic minus"] = Clean.Replace('-', '−'),
        ["other column order"] = $"current,voltage\n{Each((v, i) => $"{i},{v}")}",
        ["falling voltage"] = $"V,I\n{string.Join('\n', Enumerable.Reverse(Rows.Split('\n')))}",
        ["negative generated current"] = $"V,I\n{Each((v, i) => $"{v},{-i}")}",
        ["row numbers"] = $",V,I\n{Each((v, i) => $"7,{v},{i}")}",
    };

    private readonly TempFolder _folder = new();

    public static TheoryData<string> SpellingNames => [.. Spellings.Keys];

    [Theory]
    [MemberData(nameof(SpellingNames))]
    public void Every_spelling_gives_the_published_fit(string spelling) =>
        AssertIsTheCurve(_folder.Write("iv.csv", Spellings[spelling]));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void Every_encoding_gives_the_published_fit(string encoding)
    {
        File.WriteAllText(_folder.PathOf("iv.csv"), "33 °C\n" + Spellings["thousands"], Encoding.GetEncoding(encoding));
        AssertIsTheCurve(_folder.PathOf("iv.csv"));
    }

    [Fact]
    public void Other_columns_can_be_ignored() =>
        AssertIsTheCurve(
            _folder.Write("iv.csv", $"Time (s),V,I,Note\n{Each((v, i) => $"1.5,{v},{i},fine")}"),
            ", ignore: [time, note]"
        );

    [Theory]
    [InlineData("", "iv.csv: The file is empty")]
    [InlineData("PK\u0003\u0004\0\0", "save the sheet as CSV")]
    [InlineData("0.1,0.7\n0.2,0.6", "iv.csv:1: No row names the columns")]
    [InlineData("V,I\n", "iv.csv:1: There are no rows")]
    [InlineData("Title\n\nvoltage,curent\n1,2", "iv.csv:3: Unknown column 'curent'. Did you mean 'current'?")]
    [InlineData("voltage,current density\n1,2", "iv.csv:1: The column 'current' is missing")]
    [InlineData("V,voltage,I\n1,2,3", "iv.csv:1: Both 'V' and 'voltage' give 'voltage'")]
    [InlineData("V,I (mA/cm2)\n1,2", "is in 'mA/cm2', but must be in A, mA or µA")]
    [InlineData("V,I\nV,mA/cm2\n1,2", "is in 'mA/cm2', but must be in A, mA or µA")]
    [InlineData("V,I\n0,1,0,7", "iv.csv:2: The cell '0' has no heading above it. If the numbers have decimal commas")]
    [InlineData("V;I\n1,250;2\n2;1", "iv.csv:2: '1,250' under 'voltage' is ambiguous")]
    [InlineData("V;I\n1.250;2\n2;1", "iv.csv:2: '1.250' under 'voltage' is ambiguous")]
    [InlineData("V;I\n0.1;1,030\n0.2;0.988", "iv.csv:2: '1,030' under 'current' is ambiguous")]
    [InlineData(
        "sep=;\nV;I\n0,1;0,7\n\n0.2;0,6",
        "iv.csv:5: '0.2' under 'voltage' has another decimal mark than '0,1' on line 3"
    )]
    [InlineData(
        "V,I\n0.1,NaN\n0.2,",
        "iv.csv:2: 'NaN' under 'current' is not a number",
        "iv.csv:3: 'current' is empty"
    )]
    [InlineData("V,I (A)\nV,mA\n1,2", "iv.csv:2: 'mA' under 'current' is not a number")]
    [InlineData("V,I\n0.1,0.7\n0.2 A,0.6 V", "iv.csv:3: '0.2 A' under 'voltage' is not a number")]
    [InlineData("V,I\n0.1,1e999", "'1e999' under 'current' is not a number")]
    [InlineData("V,I\n0.1,0.7\n0.2,0.6", "at least 5 different voltages, but the table has 2")]
    [InlineData("V,I\n1,0\n2,1\n3,2\n4,4\n5,9", "not the curve of a lit cell")]
    public void A_bad_table_gets_its_line_and_cause(string text, params string[] expected)
    {
        var message = Refusal(text);
        Assert.All(expected, part => Assert.Contains(part, message));
    }

    [Fact]
    public void A_table_past_a_limit_is_refused()
    {
        Assert.Contains("limit of 100000 rows", Refusal("V,I\n" + string.Concat(Enumerable.Repeat("1,2\n", 100_001))));
        Assert.Contains("limit of 200 columns", Refusal("V,I" + new string(',', 199) + "\n1,2"));
        Assert.Contains("stopped after 50 faults", Refusal("V,I\n" + string.Concat(Enumerable.Repeat("1,x\n", 1000))));
    }

    public void Dispose() => _folder.Dispose();

    private static string Each(Func<decimal, decimal, FormattableString> line) =>
        string.Join(
            '\n',
            Rows.Split('\n')
                .Select(row =>
                    row.Split(',').Select(cell => decimal.Parse(cell, CultureInfo.InvariantCulture)).ToArray()
                )
                .Select(row => FormattableString.Invariant(line(row[0], row[1])))
        );

    private static void AssertIsTheCurve(string path, string options = "")
    {
        using var evaluator = new Evaluator($"{{ use: custom/pv, table: '{path}', temperature: 33{options} }}");
        Assert.Equal(
            9.86021877892e-4,
            evaluator.ValueAt(0.760775530329, Math.Log10(0.323020811561), 0.0363770926579, 53.718524393, 1.48118359052),
            1e-14
        );
    }

    private string Refusal(string text) =>
        Assert
            .Throws<InputException>(() =>
                TestHost.Problem($"{{ use: custom/pv, table: '{_folder.Write("iv.csv", text)}' }}")
            )
            .Message;
}
