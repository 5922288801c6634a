using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Runs;

namespace Swarm.Algorithms.Tests.Pinned;

/// <summary>
/// Seeded results keep their bits from release to release. SWARM_UPDATE_PINS=1 rewrites the files: do that for a new
/// algorithm or problem, or for a correction that docs/upgrading.md lists.
/// </summary>
public class PinnedResultTests
{
    private const string Update = "SWARM_UPDATE_PINS";
    private const string Folder = "tests/Swarm.Algorithms.Tests/Pinned";

    private static readonly (string Problem, long Budget)[] Cases =
    [
        ("{ use: classic/rastrigin, dimension: 10, shift: true, rotate: true }", 30_000),
        ("{ use: classic/rosenbrock, dimension: 3, shift: true }", 900),
        ("design/spring", 12_000),
        ("design/speed-reducer", 6_000),
        ("cec2006/g11", 4_000),
    ];

    private static readonly (string Problem, long Budget)[] FrontCases =
        [("zdt/zdt3", 3_000), ("dtlz/dtlz2", 1_500), ("{ use: wfg/wfg4, objectives: 4 }", 400), ("multi/osy", 2_050)];

    public static TheoryData<string> FrontAlgorithms => [.. TestHost.ForFronts.Select(entry => entry.Name)];

    public static TheoryData<string> Algorithms => [.. TestHost.General(Role.Algorithm).Select(entry => entry.Name)];

    public static TheoryData<string> Families =>
        ["classic", "bbob", "cec2006", "design", "dispatch", "pv", "zdt", "dtlz", "wfg", "multi"];

    [Theory, MemberData(nameof(Algorithms))]
    public void An_algorithm_gives_its_stored_results(string algorithm)
    {
        var text = ResultsOf(algorithm, "");
        Assert.Equal(Generated.Committed($"{Folder}/algorithms/{algorithm}.txt", text, Update), text);
    }

    [Theory, MemberData(nameof(FrontAlgorithms))]
    public void An_algorithm_gives_its_stored_fronts(string algorithm)
    {
        var text = string.Concat(
            FrontCases.Select(one =>
            {
                var problem = TestHost.Problem(one.Problem);
                var front = TestHost.Run(algorithm, problem, one.Budget, seed: 7).Front;
                return Line(problem, front.Count, [.. front.SelectMany(point => point.Values.Concat(point.Point))]);
            })
        );

        Assert.Equal(Generated.Committed($"{Folder}/algorithms/{algorithm}.txt", text, Update), text);
    }

    [Theory]
    [InlineData("htnpio", "{ levy-scale: 0.01 }")]
    [InlineData("pso-dls", "{ limit: 1e9, first-speed: 0.5, bounds: redraw }")]
    [InlineData("sqppso-sono", "{ search: sqp }")]
    public void Parameters_give_a_corrected_recipe_its_released_results(string algorithm, string parameters) =>
        Assert.Equal(
            File.ReadAllText(Repository.PathOf($"{Folder}/corrected/{algorithm}.txt")).ReplaceLineEndings("\n"),
            ResultsOf(algorithm, parameters)
        );

    [Theory, MemberData(nameof(Families))]
    public void A_family_of_problems_gives_its_stored_values(string family)
    {
        // Those that need a file of the user's have no plan.
        var problems = TestHost.Host.PlanProblems(TestHost.Yaml($"{family}/*"), new Faults());
        var text = string.Concat(
            problems.Select(problem =>
            {
                using var evaluator = new Evaluator(problem);
                var values = evaluator.ValuesAt(evaluator.RandomPoints(200));
                return Line(problem, values[0], values);
            })
        );

        Assert.Equal(Generated.Committed($"{Folder}/problems/{family}.txt", text, Update), text);
    }

    private static string ResultsOf(string algorithm, string parameters) =>
        string.Concat(
            Cases.Select(one =>
            {
                var problem = TestHost.Problem(one.Problem);
                var result = TestHost.Run(algorithm, problem, one.Budget, seed: 7, parameters);
                var path = result.Trace.SelectMany(point => new[] { point.Evaluations, point.Value, point.Violation });
                return Line(problem, result.Value, [.. result.Point, .. path]);
            })
        );

    private static string Line(ProblemPlan problem, double value, double[] all) =>
        $"{problem.Name} {value:R} "
        + $"{Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(all.AsSpan())))[..16]}\n";
}
