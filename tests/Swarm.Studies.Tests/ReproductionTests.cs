using Swarm.Analysis;
using Swarm.Studies.Reproduction;

namespace Swarm.Studies.Tests;

public sealed class ReproductionTests : IDisposable
{
    // One uniform point of [-100, 100] has a mean square of 10000/3, with a deviation of 2981.4.
    private const string Table =
        "algorithm;problem;dimension;runs;measure;mean;sd\r\nmine;classic/sphere;1;1000,0;value;3333,3;2981,4\r\n";

    private readonly StudyLab _lab = new();

    public static TheoryData<string> BuiltIn => [.. ReproductionStudy.BuiltInNames];

    public void Dispose() => _lab.Dispose();

    [Theory]
    [InlineData("random-search", 1, "agrees")]
    [InlineData("de", 500, "better")]
    public void A_users_study_needs_no_code_and_shows_up_a_wrong_algorithm(string algorithm, int budget, string verdict)
    {
        var study = Study($"algorithms: [{{ use: {algorithm}, label: mine }}]\nbudget: {budget}");
        var results = _lab.Run(study);
        OutputFolder.Write(results, _lab.Out, study.Conclude(results, _lab.Out));
        Assert.Contains($",{verdict},", File.ReadLines(Path.Combine(_lab.Out, "verdicts.csv")).Last());

        // A later report, made without the study, keeps its findings.
        var report = Path.Combine(_lab.Out, OutputFolder.Report);
        var first = File.ReadAllText(report);
        OutputFolder.Write(results, _lab.Out);
        Assert.Contains("A made-up paper", first);
        Assert.Equal(first, File.ReadAllText(report));
    }

    [Theory]
    [InlineData("algorithms=[{use: de, label: mine, parameters: {size: 8}}]", "another algorithm than the study's")]
    [InlineData("problems=[{use: classic/sphere, dimension: 1, shift: true}]", "another problem than the study's")]
    [InlineData("budget=30", "another budget than the paper's")]
    [InlineData("algorithms=[{use: de, label: mine}, pso]", null)]
    [InlineData("seed=2", null)]
    public void An_override_that_changes_what_a_label_means_gets_no_verdict(string assignment, string? reason)
    {
        var study = Study("algorithms: [{ use: de, label: mine }]\nbudget: 20", assignment, "runs=5");
        Assert.Equal(
            reason is null ? [] : [$"There is no verdict on runs with {reason}."],
            study
                .Conclude(_lab.Run(study), _lab.Out)[0]
                .Sentences.Where(sentence => sentence.Contains("no verdict", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_table_about_other_labels_is_refused() =>
        Assert.Contains(
            "table.csv:2: No row names",
            Assert.Throws<InputException>(() => Study("algorithms: [de]")).Message
        );

    [SkippableTheory, MemberData(nameof(BuiltIn))]
    public void A_built_in_study_is_sound_and_runs_makes_it_smaller(string name)
    {
        _ = OutsideData.Benchmarks;
        var plan = new ReproductionStudy(StudyLab.Host, name, new() { Runs = 2 }).Plan;
        Assert.Equal(2 * plan.Cells.Count, plan.RunCount);
    }

    private ReproductionStudy Study(string experiment, params string[] overrides)
    {
        _lab.Folder.Write("table.csv", Table);
        var file = _lab.Folder.Write(
            "study.yaml",
            $"paper: {{ citation: A made-up paper, table: table.csv }}\nproblems: [{{ use: classic/sphere, "
                + $"dimension: 1 }}]\nruns: 60\n{experiment}"
        );
        return new ReproductionStudy(StudyLab.Host, file, new() { Overrides = overrides });
    }
}
