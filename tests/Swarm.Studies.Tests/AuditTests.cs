using Swarm.Studies.Audit;

namespace Swarm.Studies.Tests;

public sealed class AuditTests : IDisposable
{
    private const string Origin = "pull toward the origin";

    private readonly StudyLab _lab = new();

    public void Dispose() => _lab.Dispose();

    [Theory]
    [InlineData("pso-atps", true)]
    [InlineData("gwo", true)]
    [InlineData("de", false)]
    public void It_finds_a_pull_toward_the_origin_where_there_is_one(string algorithm, bool pulls) =>
        Assert.Equal(pulls, Flagged(algorithm).Contains(Origin));

    [Fact]
    public void A_fixture_that_shrinks_its_points_has_the_pull_and_a_structural_bias()
    {
        var flagged = Flagged(
            _lab.Folder.Write(
                "biased.yaml",
                "population: { size: 20 }\nsteps: [{ use: vary, with: [differential-mutation, shrink], accept: "
                    + "if-better }]"
            )
        );
        Assert.Contains(Origin, flagged);
        Assert.Contains("structural bias", flagged);
    }

    [Fact]
    public void The_only_fault_of_random_search_is_that_it_is_no_better_than_itself() =>
        Assert.Contains("random search", Assert.Single(Flagged("random-search")));

    private List<string> Flagged(string algorithm)
    {
        var study = new AuditStudy(StudyLab.Host, algorithm, dimension: 10, budget: "4000", runs: 12);
        return
        [
            .. study
                .Findings(_lab.Run(study))
                .Where(finding => finding.Flagged == true)
                .Select(finding => finding.Name),
        ];
    }
}
