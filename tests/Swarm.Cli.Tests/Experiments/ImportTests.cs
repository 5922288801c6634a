using System.Globalization;
using System.Text;
using Swarm.Experiments.Tests.Store;
using Swarm.Framework;

namespace Swarm.Cli.Tests.Experiments;

public sealed class ImportTests : IDisposable
{
    private const string Header = "algorithm,problem,dimension,run,";

    private const string Experiment = """
        algorithms: [random-search]
        problems: [{ use: classic/sphere, dimension: 2 }, { use: bbob/f1, dimension: 2 }]
        runs: 5
        budget: 20
        """;

    private readonly TempFolder _folder = new();
    private readonly Optimizer _optimizer = new(
        new() { BuiltInPluginFolder = Path.Combine(AppContext.BaseDirectory, "plugins") }
    );
    private readonly List<string> _warnings = [];

    private string Out => _folder.PathOf("out");

    public void Dispose()
    {
        _optimizer.Dispose();
        _folder.Dispose();
    }

    [Theory, InlineData(true), InlineData(false)]
    public void Imported_runs_are_compared_with_those_made_before_or_after(bool before)
    {
        if (before)
        {
            Run().Dispose();
        }

        var rows = Enumerable
            .Range(1, 5)
            .Select(run => $"rival,classic/sphere,2,{run},{run}e-6\nrival,bbob/f1,2,{run},0");
        Import($"{Header}error\n{string.Join('\n', rows)}").Dispose();
        using var results = Run();
        Assert.Equal((2, 0, 0), results.Compare("rival", "random-search"));
        Assert.Equal(3e-6, results.Statistics.First(cell => cell.Algorithm == "rival").Mean, 1e-15);
        Assert.Contains("rival (imported)", File.ReadAllText(results.Report));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void A_value_becomes_an_error_by_the_best_known_one_whatever_the_notation()
    {
        var text = "Our rival\r\n\r\nAlgorithm;Problem;Dimension;Run;Value\r\nx;design/spring;3;0;0,02266523279\r\n";
        using var results = Import(text, Encoding.Unicode);
        Assert.Equal(0.01, Assert.Single(results.Statistics).Mean, 1e-10);
        Assert.Contains("counts runs from 0", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("value\nnew,classic/sphere,2,1,5\nrandom-search,classic/sphere,2,9,5", "3: .* has its own runs")]
    [InlineData("value\nrival,classic/sphere,2,2,5\nrival,classic/sphere,2,1,6", "3: .* another result for run 1")]
    [InlineData("value\nnew,classic/sphere,2,1,5\nnew,classic/sphere,2,1,5", "3: Run 1 .* is also at .*:2")]
    [InlineData("value\nnew,bbob/f1,2,1,5", "2: .* need an 'error'")]
    [InlineData("error\nnew,zdt/zdt1,30,1,5", "2: .* several objectives")]
    [InlineData("value\nnew,classic/sphere,2,1.5,5", "2: .* not a whole number")]
    [InlineData("value\nnew,classic/sphere,2,1,", "2: .* neither a value nor an error")]
    [InlineData("value,feasible\nnew,classic/sphere,2,1,5,false", "2: .* needs a 'violation'")]
    [InlineData("valeu\nnew,classic/sphere,2,1,5", "1: .* Did you mean 'value'")]
    [InlineData("value,budjet,Remarks\nnew,classic/sphere,2,1,5,9,ok", "1: .* Did you mean 'budget'")]
    [InlineData("value,igd_plus\nnew,mine,2,1,0.5,0.1", "1: .* a front cannot be imported")]
    [InlineData("value,error\nnew,classic/sphere,2,1,10,3", "2: The value 10 has the error 10, not 3")]
    [InlineData("value,maximize\nnew,classic/sphere,2,1,5,true", "2: .* is minimised")]
    [InlineData("value,maximize\nnew,mine,2,1,5,max", "2: .* true or false")]
    public void A_clash_or_a_fault_is_refused_at_its_line_and_changes_nothing(string table, string message)
    {
        Run().Dispose();
        Import($"{Header}value\nrival,classic/sphere,2,1,5").Dispose();
        var before = StoreFile.Bytes(Out);
        Assert.Matches(message, Assert.Throws<InputException>(() => Import(Header + table)).Message);
        Assert.Equal(before, StoreFile.Bytes(Out));
    }

    [Fact]
    public void Lower_is_better_on_an_unknown_problem_with_a_warning_until_a_file_says_otherwise()
    {
        using (var assumed = Import($"{Header}value\nlow,profit,1,1,2\nhigh,profit,1,1,9"))
        {
            Assert.Equal("low", assumed.Ranking[0].Algorithm);
            Assert.Contains("lower values are taken as better", Assert.Single(_warnings));
            Assert.Contains("Lower values are taken as better", File.ReadAllText(assumed.Report));
        }

        using var told = Import($"{Header}value,maximize\nlow,profit,1,1,2,true");
        Assert.Equal("high", told.Ranking[0].Algorithm);
        Assert.DoesNotContain("taken as better", File.ReadAllText(told.Report));
    }

    [Theory, InlineData("minimize", 701), InlineData("maximize", 299)]
    public void Errors_get_their_values_and_budget_from_an_experiment_that_runs_later(string goal, double value)
    {
        Import($"{Header}error\nrival,mine,1,1,201").Dispose();
        Assert.StartsWith("rival,mine,1,1,0,0,,201,", File.ReadLines(Path.Combine(Out, "runs.csv")).Last());

        _folder.Write("mine.yaml", $"variables: [{{ name: x, min: 500, max: 500 }}]\n{goal}: x\nbest-known: 500");
        var file = _folder.Write("e.yaml", "algorithms: [random-search]\nproblems: [./mine.yaml]\nruns: 1\nbudget: 5");
        _optimizer.Plan(ExperimentDefinition.FromFile(file)).Run(new() { Folder = Out }).Dispose();
        using var results = Import($"{Header}value\nrival,mine,1,2,{value}");
        Assert.Equal(
            [(value, 201), (value, 201)],
            results.Runs.Where(run => run.Algorithm == "rival").Select(run => (run.Value, run.Error.Value))
        );
        Assert.DoesNotContain("different budgets", File.ReadAllText(results.Report));
        Assert.Empty(_warnings);
    }

    // The best known value is 6059.71433505.
    [Theory, InlineData("6.06e3,3.14"), InlineData("6100,44"), InlineData("6059.7143,0"), InlineData("6059.74,0.02")]
    public void A_value_and_an_error_may_each_be_rounded(string both) =>
        Import($"{Header}value,error\nx,design/pressure-vessel,4,1,{both}").Dispose();

    [Fact]
    public void Run_numbers_may_have_gaps_and_each_rival_its_own_start()
    {
        const string On = "classic/sphere,2";
        using var results = Import($"{Header}error\nr,{On},0,3\nr,{On},1,4\nq,{On},1,4\nq,{On},500,4");
        Assert.Equal([1, 2, 1, 500], results.Runs.Select(run => run.Run));
        Assert.Empty(results.Missing);
        Assert.Empty(results.Export("csv").Warnings);
        Assert.DoesNotContain("is unfinished", File.ReadAllText(results.Report));
    }

    [Fact]
    public void Other_columns_are_passed_over_by_name()
    {
        using var results = Import($"{Header}error,Remarks,run time,cpu/s\nr,classic/sphere,2,1,3,fine,7,8");
        Assert.Equal(3, Assert.Single(results.Runs).Value);
        Assert.EndsWith("columns 'Remarks', 'run time' and 'cpu'.", Assert.Single(_warnings));
    }

    [Fact]
    public void An_experiment_cannot_take_an_imported_label()
    {
        Import($"{Header}value\nrandom-search,classic/sphere,2,1,5").Dispose();
        Assert.Contains("imported runs have this label", Assert.Throws<InputException>(Run).Message);
    }

    [Fact]
    public void A_near_miss_of_a_label_and_errors_given_as_values_are_warned_of()
    {
        Run().Dispose();
        Import($"{Header}value\nx,classic/spere,2,1,5\nx,design/welded-beam,4,1,0.001").Dispose();
        Assert.Contains(_warnings, warning =>
            warning.Contains("Did you mean 'classic/sphere'", StringComparison.Ordinal)
        );
        Assert.Contains(_warnings, warning => warning.Contains("beats the best known", StringComparison.Ordinal));
    }

    [Fact]
    public void The_command_reads_a_competitions_files_with_their_course()
    {
        using var swarm = new SwarmProcess();
        var rows = Enumerable
            .Range(1, 14)
            .Select(k => string.Create(CultureInfo.InvariantCulture, $"{15 - k}.0e+00 {30 - k}"));
        var file = swarm.Folder.Write("jSO_5_10.txt", string.Join('\n', rows));
        Assert.Contains("--suite", swarm.Expect(2, "import", file, "--out", Out).Error);
        Assert.Contains("has 11", swarm.Expect(2, "import", file, "--out", Out, "--suite", "cec2013").Error);
        swarm.Expect(0, "import", file, "--out", Out, "--suite", "cec2017", "--offline");
        swarm.Expect(0, "export", Out, "--format", "cec");
        var back = File.ReadAllLines(Path.Combine(Out, "export/cec/cec2017/jSO_5_10.txt"));
        Assert.Equal(Enumerable.Range(1, 14).Select(k => $"{15 - k} {30 - k}"), back);
    }

    private StoredResults Run() =>
        _optimizer.Plan(ExperimentDefinition.FromYaml(Experiment)).Run(new() { Folder = Out });

    private StoredResults Import(string table, Encoding encoding = null)
    {
        File.WriteAllText(_folder.PathOf("rival.csv"), table, encoding ?? Encoding.UTF8);
        return _optimizer.Import([_folder.PathOf("rival.csv")], new() { Folder = Out, OnWarning = _warnings.Add });
    }
}
