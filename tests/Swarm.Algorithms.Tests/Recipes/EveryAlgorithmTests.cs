using Swarm.Framework;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;
using Swarm.Results;

namespace Swarm.Algorithms.Tests.Recipes;

/// <summary>What holds for every algorithm in the catalogue, as the problem itself sees it.</summary>
public class EveryAlgorithmTests
{
    public static TheoryData<string> Algorithms => [.. Entries.Select(entry => entry.Name)];

    public static TheoryData<string> Recipes =>
        [.. Entries.Where(entry => entry.Recipe is not null).Select(entry => entry.Name)];

    private static IEnumerable<CatalogueEntry> Entries => TestHost.General(Role.Algorithm).Concat(TestHost.ForFronts);

    /// <summary>Without those whose generation is a whole search, which sizes buffers of its own.</summary>
    public static TheoryData<string> GenerationalRecipes =>
        [.. Recipes.Cast<string>().Except(["auto", "bfgs-cma-es", "noisy-cma-es", "sqp-shade"])];

    [Theory, MemberData(nameof(Algorithms))]
    public void Spends_exactly_its_budget(string algorithm)
    {
        foreach (var budget in new[] { 1, 7, 1001, 5003 })
        {
            Watch(algorithm, Variable.Box(4, -5, 3), (x, _) => TestProblem.SumOfSquares(x), budget);
        }
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Copes_with_one_variable(string algorithm) =>
        Watch(algorithm, Variable.Box(1, -5, 3), (x, _) => Math.Abs(x[0] - 1));

    [Theory, MemberData(nameof(Algorithms))]
    public void Copes_with_equal_bounds(string algorithm)
    {
        Watch(algorithm, [new("a", -1, 1), new("b", 2, 2), new("c", 0, 0)], (x, _) => TestProblem.SumOfSquares(x));
        Watch(algorithm, Variable.Box(2, 3, 3), (x, _) => TestProblem.SumOfSquares(x));
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Copes_with_a_flat_objective(string algorithm) => Watch(algorithm, Variable.Box(3, -1, 1), (_, _) => 0);

    [Theory, MemberData(nameof(Algorithms))]
    public void Copes_with_NaN_on_half_the_box_or_all_of_it(string algorithm)
    {
        Assert.True(
            Watch(algorithm, Variable.Box(3, -1, 1), (x, _) =>
                x[0] < 0 ? double.NaN : TestProblem.SumOfSquares(x)
            ).Feasible
        );
        Assert.False(Watch(algorithm, Variable.Box(3, -1, 1), (_, _) => double.NaN).Feasible);
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Copes_with_constraints_integers_and_far_scales(string algorithm) =>
        Watch(
            algorithm,
            [new("tiny", 1e-12, 9e-12), new("huge", -1e9, 1e9), new("whole", -2.5, 7.5) { IsInteger = true }],
            (x, g) =>
            {
                (g[0], g[1]) = (1 - x[2], (x[0] * 1e12) - 2 - (x[1] / 1e9));
                return (x[0] * 1e12) + (x[2] * x[2]) - 1e6;
            },
            constrained: true
        );

    [Theory, MemberData(nameof(Algorithms))]
    public void Holds_on_random_boxes_with_tiny_populations(string algorithm)
    {
        var entry = TestHost.Host.Catalogue.Find(Role.Algorithm, algorithm);
        var hasSize = entry.Recipe?.Parameters.Any(parameter => parameter.Key.Text == "size") ?? false;
        var random = new Random(7);
        for (var size = IsForFronts(algorithm) ? 2 : 1; size <= 6; size++)
        {
            var variables = Enumerable
                .Range(0, random.Next(1, 20))
                .Select(j => (Low: 200 * (random.NextDouble() - 0.5), Width: Math.Pow(10, random.Next(-3, 4))))
                .Select(range => new Variable("x", range.Low, range.Low + range.Width))
                .ToList();
            Watch(
                algorithm,
                variables,
                (x, _) => Math.Sin(TestProblem.SumOfSquares(x)),
                random.Next(1, 900),
                parameters: hasSize ? $"{{ size: {size} }}" : ""
            );
        }
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Repeats_its_run_for_a_seed_and_not_for_another(string algorithm)
    {
        List<double> Visited(ulong seed)
        {
            var visited = new List<double>();
            TestHost.Run(algorithm, ProblemFor(algorithm, Variable.Box(5, -5, 3), (x, _) =>
                {
                    visited.AddRange(x);
                    return TestProblem.SumOfSquares(x);
                }), 2000, seed);
            return visited;
        }

        Assert.True(Visited(1).SequenceEqual(Visited(1)));
        Assert.False(Visited(1).SequenceEqual(Visited(2)));
    }

    [Theory, MemberData(nameof(Recipes))]
    public void Cites_its_source_and_fits_a_page(string name)
    {
        var recipe = TestHost.Host.Catalogue.Find(Role.Algorithm, name).Recipe;
        Assert.NotEmpty(recipe.Description);
        Assert.NotEmpty(recipe.Source);
        Assert.Equal(name, Path.GetFileNameWithoutExtension(recipe.Path));
        Assert.InRange(File.ReadAllLines(recipe.Path).SkipWhile(IsProse).Count(), 1, 70);

        static bool IsProse(string line) =>
            line.Split(':')[0] is "name" or "description" or "source" or "notes" or [' ', ..];
    }

    // Buffers may still grow now and then, so the test is that most generations allocate nothing.
    [Theory, MemberData(nameof(GenerationalRecipes))]
    public void Allocates_nothing_in_a_usual_generation(string name)
    {
        using var search = new Search(
            TestHost.Host.Services,
            TestHost.Request(
                name,
                ProblemFor(name, Variable.Box(6, -10, 10), (x, _) => TestProblem.SumOfSquares(x)),
                10_000_000
            )
        );
        var (recipe, run) = ((RecipeAlgorithm)search.Algorithm, search.Composer.Run);
        recipe.Start(run);
        if (run.Population.IsBorrowed)
        {
            // Its generation builds and runs whole algorithms, which have this test of their own.
            return;
        }

        var clean = 0;
        for (var generation = 0; generation < 40 && run.Progress < 0.01; generation++)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            recipe.Generation(run);
            clean += GC.GetAllocatedBytesForCurrentThread() == before ? 1 : 0;
        }

        Assert.True(
            2 * clean >= run.Generation - 1,
            $"Only {clean} of {run.Generation - 1} generations allocated nothing."
        );
    }

    private static bool IsForFronts(string algorithm) => TestHost.ForFronts.Any(entry => entry.Name == algorithm);

    /// <summary>
    /// A problem with so many inequalities and as many equalities, and a second objective if need be.
    /// </summary>
    private static TestProblem ProblemFor(
        string algorithm,
        IReadOnlyList<Variable> variables,
        Objective objective,
        int constraints = 0
    )
    {
        double WithSecond(ReadOnlySpan<double> x, Span<double> details)
        {
            details[^1] = x[0];
            return objective(x, details);
        }

        return IsForFronts(algorithm)
            ? new(variables, WithSecond, constraints, constraints, objectives: 2)
            : new(variables, objective, constraints, constraints);
    }

    private static RunResult Watch(
        string algorithm,
        IReadOnlyList<Variable> variables,
        Objective objective,
        int budget = 3000,
        bool constrained = false,
        string parameters = ""
    )
    {
        var (calls, strays, best) = (0, 0, (Violation: double.PositiveInfinity, Value: double.NaN));
        var count = constrained ? 1 : 0;
        var result = TestHost.Run(
            algorithm,
            ProblemFor(algorithm, variables, Observe, count),
            budget,
            seed: (ulong)budget,
            parameters
        );

        Assert.Equal((budget, budget, StopReason.Budget, 0), (calls, result.Evaluations, result.Stop, strays));
        Assert.Equal(best, (result.Violation, result.Value));
        if (!double.IsNaN(result.Value))
        {
            Assert.Equal(result.Value, objective(result.Point.ToArray(), new double[2]));
        }

        Assert.All(result.Front, point =>
            Assert.Equal(point.Values, [objective([.. point.Point], new double[2]), point.Point[0]])
        );
        return result;

        double Observe(ReadOnlySpan<double> x, Span<double> g)
        {
            calls++;
            for (var j = 0; j < x.Length; j++)
            {
                strays +=
                    x[j] >= variables[j].Lower
                    && x[j] <= variables[j].Upper
                    && (!variables[j].IsInteger || double.IsInteger(x[j]))
                        ? 0
                        : 1;
            }

            var value = objective(x, g);
            var seen = (constrained ? Math.Max(0, g[0]) + Math.Max(0, Math.Abs(g[1]) - 1e-4) : 0, value);
            best = !double.IsNaN(value) && seen.CompareTo(best) < 0 ? seen : best;
            return value;
        }
    }
}
