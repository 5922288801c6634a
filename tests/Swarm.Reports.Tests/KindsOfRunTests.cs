using Swarm.Analysis;
using Swarm.Analysis.Exports;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Reports.Tests;

/// <summary>Runs that end in a front, were imported, or have an instance of their own.</summary>
public sealed class KindsOfRunTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Fronts_csv_has_a_row_for_each_point_and_runs_csv_both_indicators()
    {
        OutputFolder.Write(
            new MadeResults().AddRuns(FrontCell("a", "p"), FrontRun([-1, 1], [1, -1.5])).Add("a", "q", 1).Results,
            _folder.Path
        );
        Assert.Equal(
            ["algorithm,problem,dimension,run,values,variables", "a,p,2,1,-1 1,0 0.5", "a,p,2,1,1 -1.5,-1 0.5"],
            Lines("fronts.csv")
        );
        Assert.EndsWith(
            ",value,error,violation,feasible,seconds,igd_plus,title",
            Lines("runs.csv")[0],
            StringComparison.Ordinal
        );

        // 1.2·1 + 1·0.25 in normalised objectives; the front dominates all of the true one.
        Assert.Matches(@",1000,1\.45(0+\d)?,,0,true,0\.25,0,p D=2$", Lines("runs.csv")[1]);
        Assert.EndsWith(",1000,1,1,0,true,0.25,,q D=10", Lines("runs.csv")[2], StringComparison.Ordinal);
    }

    [Fact]
    public void Imported_runs_are_marked_wherever_a_reader_meets_them_and_keep_their_label_in_the_CSV_files()
    {
        var bare = Run(7) with { Trace = [], Steps = [], Point = [], Evaluations = 0 };
        var results = new MadeResults()
            .Add("ours", "p", 9)
            .AddRuns(Cell("rival", "p") with { IsImported = true }, bare)
            .Results;
        var analysis = OutputFolder.Write(results, _folder.Path);
        Write("latex", results);
        Write("svg", results);
        Assert.StartsWith("rival (imported) ranks first", Verdict.Of(analysis).Headline, StringComparison.Ordinal);
        foreach (
            var file in new[]
            {
                "latex/results.tex",
                "svg/ranking.svg",
                "svg/final-p-d-10.svg",
                "svg/convergence-p-d-10.svg",
            }
        )
        {
            Assert.Matches(@"rival \(imported\)", File.ReadAllText(_folder.PathOf(file)));
            Assert.DoesNotMatch(@"rival(?! \(imported\))", File.ReadAllText(_folder.PathOf(file)));
        }

        Assert.DoesNotMatch(
            @"rival(?! \(imported\))",
            File.ReadAllText(_folder.PathOf(OutputFolder.Report)).Split("</script>")[0]
        );
        Assert.Matches("^rival,p,.*,true,p D=10$", Lines("summary.csv")[2]);
        Assert.Matches("^ours,p,.*,false,p D=10$", Lines("runs.csv")[1]);

        // Only its end is known, so no curve may show that value any earlier.
        var content = ReportContent.Read(results, null);
        Assert.Equal([7], content[content.Comparison.Samples[1]].Progress.Quartiles[1].Where(double.IsFinite));
        Assert.DoesNotContain("rival", File.ReadAllText(_folder.PathOf("svg/targets.svg")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_on_an_instance_of_its_own_has_its_error_from_that_instances_best()
    {
        var results = new MadeResults()
            .AddRuns(Cell("a", "bbob/f1") with { BestKnown = 80 }, Run(82), Run(-300) with { BestKnown = -300 })
            .Results;
        var sample = OutputFolder.Write(results, _folder.Path).Samples[0];
        Assert.Equal([2, 0, 0.5, 500], [.. sample.Measures, sample.SuccessRate, sample.SolvedAt[1]]);
        foreach (var format in new[] { "csv", "cec", "ioh", "coco" })
        {
            Write(format, results);
        }

        Assert.Contains(",1000,-300,0,0,true,", Lines("runs.csv")[2], StringComparison.Ordinal);
        Assert.Equal("a,bbob/f1,10,2,1,-200,100,0,bbob/f1 D=10", Lines("csv/traces.csv")[3]);
        Assert.Equal("2 0", Lines("cec/other/a_bbob-f1_10.txt")[^1]);
        Assert.Equal("1000 0", Lines("ioh/a/data_f1_bbob-f1/IOHprofiler_f1_DIM10.dat")[^1]);
        Assert.EndsWith("1:1000|2.0e+00, 2:1000|0.0e+00", Lines("coco/a/bbobexp_f1.info")[2], StringComparison.Ordinal);
    }

    [Theory, InlineData("coco"), InlineData("ioh")]
    public void A_format_of_running_times_leaves_out_runs_without_a_trace_and_says_so(string format)
    {
        var results = new MadeResults()
            .Add("ours", "bbob/f1", 9)
            .AddRuns(Cell("rival", "bbob/f1") with { IsImported = true }, Run(7) with { Trace = [] })
            .Results;
        Assert.Contains("leaves out 1 run of rival", Assert.Single(Write(format, results)), StringComparison.Ordinal);
        Assert.Equal(["ours"], Directory.GetDirectories(_folder.PathOf(format)).Select(Path.GetFileName));
    }

    [Fact]
    public void A_problem_without_a_feasible_run_has_no_blank_figure()
    {
        var results = new MadeResults().Add("a", "p", 9).AddRuns(Cell("a", "q"), Run(7, violation: 1)).Results;
        Assert.Contains("on q D=10", Assert.Single(Write("svg", results)), StringComparison.Ordinal);
        Assert.Equal(2, Directory.GetFiles(_folder.PathOf("svg"), "*-p-*").Length);
        Assert.Empty(Directory.GetFiles(_folder.PathOf("svg"), "*-q-*"));
    }

    private IReadOnlyList<string> Write(string format, ExperimentResults results) =>
        Export.All.Single(export => export.Format == format).Write(results, _folder.PathOf(format));

    private string[] Lines(string file) => File.ReadAllLines(_folder.PathOf(file));
}
