using Swarm.Analysis.Statistics;
using Swarm.Studies.Ablation;

namespace Swarm.Studies.Tests;

public class AblationTests
{
    [Fact]
    public void An_idle_part_has_no_effect_an_essential_one_a_large_one_and_the_variants_run_as_files()
    {
        using var lab = new StudyLab();
        var recipe = lab.Folder.Write(
            "mine.yaml",
            "population: { size: 20 }\nsteps: [{ use: vary, with: [differential-mutation, idle, "
                + "binomial-crossover], accept: if-better }]"
        );
        var study = new AblationStudy(
            StudyLab.Host,
            AblationStudy.Experiment(recipe, [], "5", "2000", 10),
            CancellationToken.None
        );
        var results = lab.Run(study);

        var effects = PartEffect.Of(Comparison.Of(results));
        Assert.Equal("no effect", effects.Single(effect => effect.Variant.Contains("idle")).Verdict);
        Assert.Equal(
            "helps, large",
            effects.Single(effect => effect.Variant.Contains("no differential-mutation")).Verdict
        );

        study.Conclude(results, lab.Out);
        var written = Directory
            .GetFiles(Path.Combine(lab.Out, "variants"))
            .Order()
            .Select(file =>
                TestHost
                    .Checked(faults =>
                        StudyLab.Host.PlanAlgorithm(
                            StudyLab.Host.FindAlgorithm(TestHost.Yaml(file), faults),
                            study.Plan.Cells[0].Problem,
                            2000,
                            faults
                        )
                    )
                    .Definition
            );
        Assert.Equal(study.Plan.Cells.Select(cell => cell.Algorithm.Definition).Distinct().Skip(1), written);
    }

    [Theory]
    [InlineData("rdex", "scale fixed at")]
    [InlineData("nl-shade-lbc", "no ")]
    [InlineData("swarm-1", "no wide search")]
    public void A_recipe_whose_components_share_a_history_has_variants(string algorithm, string variant)
    {
        var experiment = AblationStudy.Experiment(algorithm, ["classic/sphere"], "20", "2000", 5);

        var study = new AblationStudy(StudyLab.Host, experiment, CancellationToken.None);

        Assert.Contains(study.Plan.Cells, cell => cell.Key.Algorithm.StartsWith(variant, StringComparison.Ordinal));
    }

    [Fact]
    public void A_step_of_several_parts_is_not_named_as_its_first()
    {
        var recipe = """
            population: { size: 20 }
            steps:
              - { use: vary, with: [differential-mutation, binomial-crossover], accept: if-better }
              - { use: split, by: { use: by-index, count: 2 }, each: [restore-dimensions, resample-multinormal] }
            """;
        using var lab = new StudyLab();
        var study = new AblationStudy(
            StudyLab.Host,
            AblationStudy.Experiment(lab.Folder.Write("mine.yaml", recipe), ["classic/sphere"], "5", "500", 1),
            CancellationToken.None
        );

        Assert.Superset(
            new HashSet<string>
            {
                "no vary (differential-mutation and 1 more)",
                "no differential-mutation",
                "no split by-index",
                "no by-index",
                "no restore-dimensions",
            },
            study.Plan.Cells.Select(cell => cell.Key.Algorithm).ToHashSet()
        );
    }

    [Theory]
    [InlineData("sqppso-sono", "sqp")]
    [InlineData("pso-atps", "oscillation")]
    [InlineData("hede-pso", "bfgs")]
    [InlineData("sp-qpso", "restore-dimensions")]
    [InlineData("htnpio", "levy-compass")]
    public void It_derives_variants_of_the_papers_recipes(string algorithm, string part)
    {
        var cells = new AblationStudy(
            StudyLab.Host,
            AblationStudy.Experiment(algorithm, ["classic/sphere"], "5", "2000", 1),
            CancellationToken.None
        )
            .Plan
            .Cells;
        Assert.Contains($"\"{part}\"", cells[0].Algorithm.Definition);
        Assert.Contains(cells, cell => !cell.Algorithm.Definition.Contains($"\"{part}\""));
    }
}
