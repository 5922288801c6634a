using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;

namespace Swarm.Algorithms.Tests.Recipes;

public class SwarmRecipeTests
{
    public static TheoryData<string> Swarms =>
        [
            "blpso",
            "cdiwpso",
            "clpso",
            "epso",
            "hcldms-pso",
            "hclpso",
            "mpso",
            "phasor-pso",
            "pso-dls",
            "pyramid-pso",
            "xpso",
        ];

    [Theory, MemberData(nameof(Swarms))]
    public void Carries_on_while_the_population_shrinks_under_a_penalty(string name)
    {
        var recipe =
            File.ReadAllText(TestHost.Host.Catalogue.Find(Role.Algorithm, name).Recipe.Path)
            + "  - { use: resize, to: 30 - 40*tau }\nconstraints: adaptive-penalty\n";
        var problem = new TestProblem(
            Variable.Box(3, -5, 3),
            (x, g) => TestProblem.SumOfSquares(x) + (0 * (g[0] = 1 - x[0])),
            inequalities: 1
        );
        var result = TestHost.Run(recipe, problem, 3000);
        Assert.Equal((3000, true), (result.Evaluations, result.Feasible));
    }

    [Fact]
    public void Only_the_two_winners_at_the_top_of_the_pyramid_stay()
    {
        using var search = new Search(
            TestHost.Host.Services,
            TestHost.Request("pyramid-pso", TestProblem.Sphere(3), 1000)
        );
        var (recipe, run) = ((RecipeAlgorithm)search.Algorithm, search.Composer.Run);
        recipe.Start(run);
        var positions = run.Population.Position;
        var (before, ranked) = (
            Workbench.Values(positions.Rows),
            Enumerable.Range(0, 64).OrderBy(positions.Value).ToList()
        );
        recipe.Generation(run);
        var stayed = Enumerable
            .Range(0, 64)
            .Where(rank => positions[ranked[rank]].Values.SequenceEqual(before[ranked[rank]]))
            .ToList();
        Assert.Equal((128, 2, 0), (run.Evaluations, stayed.Count, stayed[0]));
        Assert.InRange(stayed[1], 1, 2);
    }

    [Fact]
    public void The_mutation_of_the_best_costs_an_evaluation_only_when_it_is_on()
    {
        long Spent(string parameters)
        {
            var fixedPoint = new TestProblem(Variable.Box(2, 1, 1), (_, _) => 0);
            using var search = new Search(
                TestHost.Host.Services,
                TestHost.Request("hcldms-pso", fixedPoint, 1000, parameters: parameters)
            );
            var (recipe, run) = ((RecipeAlgorithm)search.Algorithm, search.Composer.Run);
            recipe.Start(run);
            while (run.Generation <= 6)
            {
                recipe.Generation(run);
            }

            return run.Evaluations;
        }

        Assert.Equal((140, 141), (Spent(""), Spent("{ best-mutations: 1 }")));
    }
}
