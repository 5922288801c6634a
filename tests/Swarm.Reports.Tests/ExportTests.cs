using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.VisualBasic.FileIO;
using Swarm.Analysis;
using Swarm.Analysis.Exports;
using Swarm.Results;

namespace Swarm.Reports.Tests;

public sealed class ExportTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Runs_csv_has_the_contracts_columns_and_exact_numbers()
    {
        OutputFolder.Write(
            new MadeResults()
                .AddRuns(
                    Cell("a", "p") with
                    {
                        BestKnown = 100,
                    },
                    Run(100 + Math.Pow(2, -30)),
                    null,
                    Run(99, violation: 0.5),
                    Run(double.NaN)
                )
                .Add(Cell("a", "q") with { BestKnown = null }, -0.1)
                .Results,
            _folder.Path
        );
        Assert.Equal(
            """
            algorithm,problem,dimension,run,seed,evaluations,value,error,violation,feasible,seconds,title
            a,p,10,1,18446744073709551615,1000,100.00000000093132,9.313225746154785E-10,0,true,0.25,p D=10
            a,p,10,3,18446744073709551613,1000,99,-1,0.5,false,0.25,p D=10
            a,p,10,4,18446744073709551612,1000,NaN,NaN,Infinity,false,0.25,p D=10
            a,q,10,1,18446744073709551615,1000,-0.1,,0,true,0.25,q D=10

            """,
            File.ReadAllText(_folder.PathOf("runs.csv"))
        );
        Assert.Equal(["report.html", "runs.csv", "summary.csv"], Files(""));
    }

    [Fact]
    public void The_csv_export_has_the_statistics_traces_points_steps_and_failures()
    {
        Write(
            "csv",
            new MadeResults()
                .Add("a", "p", 0, 0, 0, 4, 6)
                .AddRuns(Cell("b", "p"), Run(7), Run(7), Run(7), Run(7), null)
                .Results
        );
        Assert.Equal(
            "a,p,10,5,0,error,2,2.8284271247461903,0,0,6,1,0.6,1000,1,,,,,p D=10",
            Lines("csv/summary.csv")[1]
        );
        Assert.Matches(
            @"^b,p,10,4,1,error,7,0,7,7,7,1,0,1000,2,a,0\.01\d+,0,worse,p D=10$",
            Lines("csv/summary.csv")[2]
        );
        Assert.Equal(["a,1,,,,,,,,", "b,2,a,0,0,1,,,,"], Lines("csv/ranks.csv")[1..]);
        Assert.Equal(["a,p,10,1,1,100,100,0,p D=10", "a,p,10,1,500,0,0,0,p D=10"], Lines("csv/traces.csv")[1..3]);
        Assert.Equal(["a,p,10,1,1,1.5,p D=10", "a,p,10,1,2,-2,p D=10"], Lines("csv/points.csv")[1..3]);
        Assert.Equal("a,p,10,1,vary,900,3,p D=10", Lines("csv/steps.csv")[2]);
        Assert.Equal("b,p,10,5,18446744073709551611,It <b>broke</b>.,p D=10", Lines("csv/failures.csv")[1]);
    }

    [Fact]
    public void A_label_stays_text_in_a_spreadsheet()
    {
        Write("csv", Awkward.Results);
        var labels = Rows("csv/runs.csv").Select(row => row[0]).Distinct();
        Assert.Equal(Awkward.Labels.Select(label => label is "=1+1" or "'=1+1" ? $"'{label}" : label), labels);
        Assert.DoesNotContain(
            Files("csv").SelectMany(file => Rows($"csv/{file}")).SelectMany(row => row),
            field => field.StartsWith('=')
        );
    }

    [Fact]
    public void A_failure_while_writing_leaves_the_earlier_files_and_no_draft()
    {
        var results = new MadeResults().AddGrid(["a"], 1, 1).Results;
        _folder.Write(".1f.swarm-draft", "left by a killed process");
        OutputFolder.Write(results, _folder.Path);
        var before = Lines("runs.csv");
        Assert.Throws<OperationCanceledException>(() =>
            OutputFolder.Write(results with { ReadRuns = _ => throw new OperationCanceledException() }, _folder.Path)
        );
        Assert.Equal(before, Lines("runs.csv"));
        Assert.Equal(["report.html", "runs.csv", "summary.csv"], Files(""));
    }

    [Theory]
    [InlineData("cec2013/f5", "cec2013/a_5_10.txt", 11, 2)]
    [InlineData("cec2017/f5", "cec2017/a_5_10.txt", 14, 5)]
    [InlineData("classic/sphere", "other/a_classic-sphere_10.txt", 14, 5)]
    public void A_CEC_file_has_a_row_for_each_checkpoint_and_a_column_for_each_run(
        string problem,
        string file,
        int rows,
        int upToATenth
    )
    {
        Write(
            "cec",
            new MadeResults().AddRuns(Cell("a", problem), Run(2.5, foundAt: 100), Run(0, foundAt: 101)).Results
        );
        Assert.Equal(
            [
                .. Enumerable.Repeat("102.5 100", upToATenth - 1),
                "2.5 100",
                .. Enumerable.Repeat("2.5 0", rows - upToATenth),
            ],
            Lines($"cec/{file}")
        );
    }

    // The organisers' checkpoints at D = 10 begin 200, 316, 502.
    [Fact]
    public void A_CEC2022_file_has_a_floor_and_ends_in_the_evaluations_to_solve()
    {
        var cell = Cell("a", "cec2022/f3") with { Key = new CellKey("a", "my label", 10), Budget = 200_000 };
        Write("cec", new MadeResults().AddRuns(cell, Run(0, foundAt: 316), Run(2, foundAt: 317)).Results);
        Assert.Equal(
            ["100 102", "1E-08 102", .. Enumerable.Repeat("1E-08 2", 14), "316 200000"],
            Lines("cec/cec2022/a_3_10.txt")
        );
    }

    [Fact]
    public void The_IOH_export_has_what_IOHanalyzer_reads()
    {
        Write(
            "ioh",
            new MadeResults()
                .AddRuns(
                    Cell("a", "cec2017/f5") with
                    {
                        BestKnown = 500,
                    },
                    Run(502),
                    Run(1, violation: 1),
                    Run(503, foundAt: 1000)
                )
                .Add(Cell("a", "cec2017/f5", 30), 1)
                .Results
        );
        var index = JsonNode.Parse(File.ReadAllText(_folder.PathOf("ioh/a/IOHprofiler_f5_cec2017-f5.json")));
        Assert.Equal(
            (5, "cec2017/f5", false, "a"),
            (
                (int)index["function_id"],
                (string)index["function_name"],
                (bool)index["maximization"],
                (string)index["algorithm"]["name"]
            )
        );
        Assert.Equal([10, 30], index["scenarios"].AsArray().Select(scenario => (int)scenario["dimension"]));
        Assert.Equal(
            """{"instance":1,"evals":1000,"best":{"evals":500,"y":2,"x":[1.5,-2]}}""",
            index["scenarios"][0]["runs"][0].ToJsonString()
        );
        Assert.Equal(
            ["evaluations raw_y", "1 102", "500 2", "1000 2", "evaluations raw_y", "1 103", "1000 3"],
            Lines($"ioh/a/{index["scenarios"][0]["path"]}")
        );
    }

    // iohinspector numbers the runs of a file by counting the rows at evaluation 1.
    [Fact]
    public void An_IOH_trace_starts_at_the_first_evaluation_though_it_is_feasible_only_later()
    {
        var late = Run(2) with { Trace = [new(1, -50, 3), new(40, 9, 0), new(500, 2, 0)] };
        var results = new MadeResults().AddRuns(Cell("a", "p"), late, late).Add("b", "p", 7).Results;
        Assert.Contains("worst feasible value", Write("ioh", results)[^1], StringComparison.Ordinal);
        string[] run = ["evaluations raw_y", "1 107", "40 9", "500 2", "1000 2"];
        Assert.Equal([.. run, .. run], Lines("ioh/a/data_f1_p/IOHprofiler_f1_DIM10.dat"));
    }

    [Theory]
    [InlineData("cec", 1, 1)]
    [InlineData("ioh", 2, 0)]
    public void Every_label_gets_harmless_files_of_its_own(string format, int filesPerCell, int others)
    {
        Write(format, Awkward.Results);
        var files = Files("");
        Assert.Equal(
            (Awkward.Results.Cells.Count * filesPerCell) + others,
            files.Distinct(StringComparer.OrdinalIgnoreCase).Count()
        );
        Assert.All(files, file => Assert.Matches($@"^{format}(/(?!CON/)[\p{{L}}\d_][\p{{L}}\d._-]*)+$", file));
        Assert.Contains(files, file => file.Contains("/Lévy-α-粒子群", StringComparison.Ordinal));
    }

    [Fact]
    public void LaTeX_has_the_best_in_bold_the_marks_and_escaped_labels()
    {
        Write("latex", new MadeResults().Add("a_b & 50%", "[p]", 5, 6, 7, 8).Add("<b>", "[p]", 1, 2, 3, 4).Results);
        Assert.Contains(@"Problem & a\_b \& 50\% & \textless{}b\textgreater{} \\", Lines("latex/results.tex"));
        Assert.Contains(
            @"{[}p{]} D=10 & 6.50e+00 $\pm$ 1.29e+00 & \textbf{2.50e+00} $\pm$ 1.29e+00 $+$ \\",
            Lines("latex/results.tex")
        );
    }

    [SkippableTheory]
    [InlineData("awkward")]
    [InlineData("ragged")]
    [InlineData("large")]
    public async Task The_LaTeX_compiles(string kind)
    {
        var pdflatex = Tools.Require("pdflatex");
        var everyLetter = string.Concat(
            Enumerable
                .Range(0xA0, 0xE0)
                .Concat(Enumerable.Range(0x391, 0x39))
                .Append(0x1F41D)
                .Select(char.ConvertFromUtf32)
        );
        Write(
            "latex",
            kind switch
            {
                "awkward" => Awkward.Results,
                "ragged" => Awkward.Ragged,
                _ => new MadeResults()
                    .AddGrid(
                        [
                            everyLetter,
                            .. Enumerable.Range(1, 40).Select(k => $"pso[size={k} inertia=0.729 weight=1.49]"),
                        ],
                        60,
                        1
                    )
                    .Results,
            }
        );
        using var process = Process.Start(
            new ProcessStartInfo(
                pdflatex,
                ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "results.tex"]
            )
            {
                WorkingDirectory = _folder.PathOf("latex"),
                RedirectStandardOutput = true,
            }
        );
        var log = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, log);
        Assert.True(File.Exists(_folder.PathOf("latex/results.pdf")));
        Assert.Contains("figures/ranking.pdf", log.ReplaceLineEndings(""), StringComparison.Ordinal);
        Assert.DoesNotContain("Float too large", log, StringComparison.Ordinal);
    }

    [Fact]
    public void A_decimal_comma_changes_no_file()
    {
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        comma.NumberFormat = new NumberFormatInfo
        {
            NumberDecimalSeparator = ",",
            NumberGroupSeparator = ".",
            NegativeSign = "−",
            NaNSymbol = "n. def.",
        };
        var original = CultureInfo.CurrentCulture;
        try
        {
            Assert.Equal(Everything(CultureInfo.InvariantCulture), Everything(comma));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }

        List<string> Everything(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            foreach (
                var (k, results) in new[]
                {
                    Awkward.Ragged,
                    new MadeResults().AddGrid(["a", "b", "c"], 6, 4).Results,
                }.Index()
            )
            {
                OutputFolder.Write(results, _folder.PathOf($"{k}"));
                Export
                    .All.Where(export => export.Format is not ("png" or "coco"))
                    .ToList()
                    .ForEach(export => export.Write(results, _folder.PathOf($"{k}/{export.Format}")));
            }

            // These two kinds hold the time at which they were written.
            var timeless = Files("").Where(file => Path.GetExtension(file) is not (".pdf" or ".xlsx"));
            return [.. timeless.Select(file => File.ReadAllText(_folder.PathOf(file)))];
        }
    }

    private IReadOnlyList<string> Write(string format, ExperimentResults results) =>
        Export.All.Single(export => export.Format == format).Write(results, _folder.PathOf(format));

    private string[] Lines(string file) => File.ReadAllLines(_folder.PathOf(file));

    private List<string> Files(string folder) =>
        [
            .. Directory
                .GetFiles(_folder.PathOf(folder), "*", System.IO.SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(_folder.PathOf(folder), path).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>Reads with another library than the one that wrote.</summary>
    private IEnumerable<string[]> Rows(string file)
    {
        using var parser = new TextFieldParser(_folder.PathOf(file)) { Delimiters = [","], TrimWhiteSpace = false };
        parser.ReadFields();
        while (parser.ReadFields() is { } fields)
        {
            yield return fields;
        }
    }
}
