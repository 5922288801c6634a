using System.Globalization;
using Swarm.Framework;

namespace Swarm.Cli.Tests.Docs;

/// <summary>The examples of docs/solving.md are the samples, and give the answers that the page states.</summary>
public sealed class WorkedExampleTests
{
    private static readonly Optimizer Shared = new();
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/solving.md"));

    // The can, the plan and the rod follow by hand. The trip is the least of all 20,160, and the fit is SciPy's.
    [Theory]
    [InlineData("can", "264.36")]
    [InlineData("production", "7400")]
    [InlineData("rod", "0.5429")]
    [InlineData("round-trip", "198.14")]
    [InlineData("cooling", "0.3649")]
    public void An_example_of_formulas_gives_the_stated_value(string name, string stated) =>
        AssertStated(stated, Solve(name).Value);

    [Fact]
    public void The_fit_gives_the_stated_rate_and_error()
    {
        var fit = Solve("cooling");
        AssertStated("0.05004", fit.Variables["k"]);
        AssertStated("0.00068", fit.StandardErrors["k"]);
    }

    // Both constraints bind: 6e6 / (9·width³) = 250. Each call starts Python, so it stops on reaching that.
    [SkippableFact]
    public void The_simulator_gives_the_stated_mass()
    {
        _ = Python.Command;
        AssertStated("4.529", Solve("beam", new() { Target = 4.529 }).Value);
    }

    [SkippableFact]
    public void The_program_keeps_its_throw_under_the_roof()
    {
        _ = Python.Command;
        var solution = Solve("throw", new() { Budget = 200 });
        Assert.Equal(40, solution.Variables["speed"], 1e-3);
        Assert.InRange(solution.Constraints[0], -1e-2, 0);
    }

    private static Solution Solve(string name, SolveOptions options = null)
    {
        var path = Repository.PathOf($"samples/problems/{name}.yaml");
        Assert.Contains($"```yaml\n{File.ReadAllText(path)}```", Page);
        var solution = Shared.SolveFile(path, options);
        Assert.True(solution.Feasible);
        Assert.Empty(solution.Warnings);
        return solution;
    }

    private static void AssertStated(string stated, double found)
    {
        Assert.Contains($" {stated}", Page);
        Assert.Equal(
            stated,
            found.ToString($"F{stated.Split('.').ElementAtOrDefault(1)?.Length ?? 0}", CultureInfo.InvariantCulture)
        );
    }
}
