using Swarm.Tables;

namespace Swarm.Sdk.Tests.Tables;

public sealed class DataFrameTests : IDisposable
{
    private const string Rows = "0,1.125\n0.5,-2\n1,1250\n";
    private static readonly string European = Rows.Replace(',', ';').Replace('.', ',');

    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["clean"] = "t,y\n" + Rows,
        ["capitals and CRLF"] = ("T,Y\n" + Rows).Replace("\n", "\r\n"),
        ["decimal commas"] = "t;y\n" + European,
        ["tabs"] = "t\ty\n" + European.Replace(';', '\t'),
        ["blanks"] = "t (s)  y [mm]\n" + Rows.Replace(",", "   "),
        ["blanks and decimal commas"] = "t y\n0,0 1,125\n0,5 -2,0\n1,0 1250,0\n",
        ["commas and blanks"] = "t, y\n" + Rows.Replace(",", ", "),
        ["NumPy's header"] = "# t y\n" + Rows.Replace(',', ' '),
        ["title"] = "Run 7; 25 °C\nOperator,Kim\nGain,3\n\nt,y\n" + Rows,
        ["units"] = "t/s,y in mm\n" + Rows,
        ["row of units"] = "Decay\nt,y\ns,[mm]\n" + Rows,
        ["comments and empty rows"] = "# made in 2020, 3 runs\nt,y,,\n,,\n# lamp on, 5 min\n" + Rows + "# end\n",
        ["row numbers and notes"] = ",t,y,note\n0,0,1.125,\n1,0.5,-2,\"odd, 1,5\"\n2,1,1250,fine\n",
        ["thousands"] = "t;y\n0;1,1250\n0,5;-2\n1;1.250,0\n",
        ["Fortran"] = "t,y\n0,1.125D+00\n5.0d-01,-2\n1,1.25D+03\n",
    };

    private readonly TempFolder _folder = new();

    public static TheoryData<string> SpellingNames => [.. Spellings.Keys];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(SpellingNames))]
    public void Every_spelling_gives_the_same_columns(string spelling) => AssertIsTheTable(Read(Spellings[spelling]));

    [Theory]
    [InlineData("0,5,7\n5,0,3")]
    [InlineData("Distances\n\n0 5 7\n5 0 3")]
    [InlineData("a;b;c\n0;5;7\n5;0;3")]
    [InlineData("from,a,b,c\na,0,5,7\nb,5,0,3")]
    [InlineData(",0,1,2\n0,0,5,7\n1,5,0,3")]
    [InlineData(",1,2,3\na,0,5,7\nb,5,0,3")]
    [InlineData("0,0 5,0 7,0\n5,0 0,0 3,0")]
    [InlineData("town,1,2,3\na,0,5,7\nb,5,0,3")]
    [InlineData("depot,10,20,30\n1,0,5,7\n2,5,0,3")]
    public void A_matrix_loses_its_labels(string text) =>
        Assert.Equal(
            [
                [0, 5, 7],
                [5, 0, 3],
            ],
            Read(text).ToMatrix()
        );

    [Theory]
    [InlineData("id,A,B,C\n1,0,4,5\n2,4,0,6\n3,5,6,0", 0, null)]
    [InlineData("stop,A,B,C\n7,0,4,5\n8,4,0,6\n9,5,6,0", 0, null)]
    [InlineData("id,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0", 0, null)]
    [InlineData("stop,1,2,3\nA,0,4,5\nB,4,0,6\nC,5,6,0", 0, null)]
    [InlineData("a,b,c,d\n3,1,4,5\n1,4,2,6\n8,5,6,1", 3, null)]
    [InlineData("job,A,B,C\n1,2,4,5\n2,4,3,6\n3,5,6,1", 1, "'job' seems to label the rows")]
    [InlineData("id,A,B\n1,2,4\n2,4,3\n3,5,6", 1, "'id' seems to label the rows")]
    [InlineData("from,A,B,C\nC,5,7,0\nA,0,1,5\nB,1,0,7", 5, "rows (C, A, B) are in another order")]
    [InlineData("id,A,B,C\n3,5,7,0\n1,0,1,5\n2,1,0,7", 5, "rows (3, 1, 2) are in another order")]
    [InlineData("from,A,B,Total\nA,1,2,3\nB,3,4,7\nTotal,4,6,10", 1, "'Total' counts as data")]
    public void Labels_that_are_numbers_are_left_out_or_doubted(string text, double corner, string? warning)
    {
        var table = Read(text);
        Assert.Equal((corner, warning is null), (table.ToMatrix()[0][0], table.MatrixWarning is null));
        Assert.Contains(warning ?? "", table.MatrixWarning ?? "");
    }

    [Theory]
    [InlineData("a,3,4\nb,4,5\nTotal,7,9", 2, "t.csv:4: Line 4 sums up")]
    [InlineData("1,3,4\n2,4,5\nSum:,,9", 2, "Line 4 sums up")]
    [InlineData("a,3,4\nb,4,5\nMean,3.5,4.5\nSD,0.7,0.7", 2, "Lines 4, 5 sum up")]
    [InlineData("a,3,4\nb,4,5\nSubtotal,7,9\nc,1,1\nSubtotal,1,1\nGrand total,8,10", 3, "Lines 4, 6, 7 sum up")]
    [InlineData("a,3,4\nb,4,5\nTotal,9,2", 3, "t.csv:4: This row is called a total")]
    [InlineData("Shell,3,4\nBP,4,5\nTotal,9,2\nEni,1,1", 4, null)]
    [InlineData("poor,1,4\ngood,3,5\naverage,2,9", 3, null)]
    [InlineData("a,3,4\nb,4,5\nSummer,7,9", 3, null)]
    public void A_row_that_sums_up_others_is_skipped_with_a_warning(string rows, int count, string? warning)
    {
        var table = Read("item,w,v\n" + rows);
        Assert.Equal((count, count), (table.RowCount, table.Find("v").Numbers.Count));
        Assert.Equal(warning is null ? 0 : 1, table.Warnings.Count);
        Assert.All(table.Warnings, found => Assert.Contains(warning, found.ToString()));
    }

    [Fact]
    public void Names_units_and_gaps_are_kept()
    {
        var table = Read("Metal;Mass density (kg/l);x²\nsteel;;1\nbrass;8,5;2\n007;n/a;3\nlead;1l,3;4\ntin;7,3;5");
        var (metal, density) = (table.Columns[0], table.Find("mass_density"));
        Assert.Equal((true, "007", false, "kg/l"), (metal.IsText, metal.Text(2), density.IsText, density.Unit));
        Assert.Equal([double.NaN, 8.5, double.NaN, double.NaN, 7.3], density.Numbers);
        Assert.Equal([true, false, true, false, false], Enumerable.Range(0, 5).Select(density.IsMissing));
        Assert.Contains("t.csv:5: '1l,3' under 'Mass density' is not a number", Refusal(() => table.Complete(density)));
        Assert.Null(table.Find("x"));
    }

    [Fact]
    public void An_exact_name_wins_and_a_tie_is_refused()
    {
        Assert.Equal([2], Read("T,t\n1,2").Find("t").Numbers);
        Assert.Contains("Both 't (s)' and 't (h)'", Refusal(() => Read("t (s),t (h)\n1,2").Find("t")));
    }

    [Fact]
    public void Expected_names_find_a_header_above_other_text() =>
        Assert.Equal(4, DataFrame.Read(_folder.Write("t.csv", "t,y\nticks,widgets\n" + Rows), "t", "y").RowCount);

    [Theory]
    [InlineData("", "t.csv: The file is empty")]
    [InlineData("t,y\n", "t.csv:1: There are no rows")]
    [InlineData("t,y\n0,5,1,5\n1,2", "t.csv:2: The cell '1' has no heading above it. If the numbers have decimal")]
    [InlineData("t y z\n1 2 3\n4 6\n7 8 9", "t.csv:3: The row has 2 of 3 cells")]
    [InlineData("t;y\n1;1,250\n2;3", "t.csv:2: '1,250' under 'y' is ambiguous")]
    [InlineData("0,5,7\n5,0\n7,3,0", "t.csv:2: A cell is empty")]
    [InlineData("a,1,2\nb,0,5", "t.csv:1: The table holds text, so it needs a header")]
    [InlineData("PK\u0003\u0004\0\0", "save the sheet as CSV")]
    public void A_bad_table_gets_its_line_and_cause(string text, string expected) =>
        Assert.Contains(expected, Refusal(() => Read(text).ToMatrix()));

    [Fact]
    public void A_table_past_the_limit_is_refused() =>
        Assert.Contains("10000 columns", Refusal(() => Read(string.Join(',', Enumerable.Range(0, 10_001)))));

    [Fact]
    public void A_workbook_gives_its_one_sheet_with_numbers_or_the_named_one()
    {
        object[][] data =
        [
            ["Decay"],
            [],
            [null, "t (s)", "y"],
            [null, 0, 1.125],
            [null, 0.5, "-2"],
            [null, 1, 1250],
        ];
        AssertIsTheTable(
            DataFrame.Read(
                Xlsx.Write(
                    _folder.PathOf("a.xlsx"),
                    (
                        "Notes",
                        [
                            ["Hello"],
                        ]
                    ),
                    ("Data", data)
                )
            )
        );
        var book = Xlsx.Write(
            _folder.PathOf("b.xlsx"),
            (
                "Old",
                [
                    [1],
                ]
            ),
            ("Run 2", data)
        );
        Assert.Contains("as in 'b.xlsx#Old'", Refusal(() => DataFrame.Read(book)));
        Assert.Contains("The sheets are 'Old', 'Run 2'", Refusal(() => DataFrame.Read(book + "#Run2")));
        Assert.Equal(4, DataFrame.Read(book + "#run 2").At(0).Line);
        TableColumn[] known = [new("t"), new("y")];
        Assert.Equal(1.125, Table.Read(new FileInfo(book + "#Run 2"), known, []).Rows[0].Numbers[known[1]]);
    }

    [Fact]
    public void A_workbooks_numbers_never_settle_the_marks_of_its_text()
    {
        object[][] data =
        [
            ["y"],
            [500.5],
            ["1,250"],
            ["#DIV/0!"],
            [1.125],
        ];
        var column = DataFrame.Read(Xlsx.Write(_folder.PathOf("a.xlsx"), ("Data", data))).Columns[0];
        Assert.Equal([500.5, double.NaN, double.NaN, 1.125], column.Numbers);
        Assert.Contains("ambiguous", column.Fault(1));
        Assert.True(column.IsMissing(2));
    }

    [Fact]
    public void Any_text_gives_a_table_or_a_located_message()
    {
        string[] pieces =
        [
            "1",
            "0",
            "250",
            ".",
            ",",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\n",
            "\r",
            "\"",
            "#",
            "t",
            "y",
            "(s)",
            "e",
            "-",
            "NA",
            "|",
            "sep=",
            "１",
            "\u00A0",
        ];
        var (random, read) = (new Random(1), 0);
        for (var i = 0; i < 1500; i++)
        {
            var text = i % 2 == 0 ? "" : Spellings.Values.ElementAt(random.Next(Spellings.Count));
            for (var edits = random.Next(text.Length == 0 ? 30 : 5); edits > 0; edits--)
            {
                text = text.Insert(random.Next(text.Length + 1), pieces[random.Next(pieces.Length)]);
            }

            read += ReadsOrRefuses(_folder.Write("t.csv", text));
        }

        Assert.InRange(read, 150, 1350);
    }

    [Fact]
    public void A_damaged_workbook_gives_a_table_or_a_located_message()
    {
        var path = Xlsx.Write(
            _folder.PathOf("a.xlsx"),
            (
                "Data",
                [
                    ["t", "y"],
                    [1, 2.5],
                ]
            )
        );
        var (sound, random, read) = (File.ReadAllBytes(path), new Random(1), 0);
        for (var i = 0; i < 300; i++)
        {
            var damaged = sound.ToArray();
            damaged[random.Next(damaged.Length)] = (byte)random.Next(256);
            File.WriteAllBytes(path, damaged);
            read += ReadsOrRefuses(path);
        }

        Assert.InRange(read, 1, 299);
    }

    private static int ReadsOrRefuses(string path)
    {
        Attempt(() => Table.Read(new FileInfo(path), [new("t"), new("y")], []));
        return Attempt(() => DataFrame.Read(path, "t", "y").ToMatrix());

        int Attempt(Func<object> read)
        {
            var error = Record.Exception(read);
            Assert.True(error is null or InputException, $"{File.ReadAllText(path)}\n{error}");
            Assert.All((error as InputException)?.Faults ?? [], fault => Assert.Equal(path, fault.Location?.File));
            return error is null ? 1 : 0;
        }
    }

    private static void AssertIsTheTable(DataFrame table)
    {
        Assert.Equal([0, 0.5, 1], table.Complete(table.Find("t")));
        Assert.Equal([1.125, -2, 1250], table.Complete(table.Find("y")));
    }

    private static string Refusal(Func<object> read) => Assert.Throws<InputException>(read).Message;

    private DataFrame Read(string text) => DataFrame.Read(_folder.Write("t.csv", text));
}
