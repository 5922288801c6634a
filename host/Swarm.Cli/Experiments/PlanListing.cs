using Swarm.Analysis.Statistics;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Planning;

namespace Swarm.Cli.Experiments;

/// <summary>An experiment with its wildcards and sweeps unfolded, as <c>--dry-run</c> shows it.</summary>
internal static class PlanListing
{
    public static void Write(ExperimentPlan plan)
    {
        var algorithms = plan.Cells.DistinctBy(cell => cell.Key.Algorithm).ToList();
        var problems = plan.Cells.DistinctBy(cell => (cell.Key.Problem, cell.Key.Dimension)).ToList();
        Columns.Write([
            ["algorithm", "runs"],
            .. algorithms.Select(cell => new[] { cell.Key.Algorithm, $"{cell.Runs}" }),
        ]);
        Console.WriteLine();
        Columns.Write([
            ["problem", "dimension", "budget", "target"],
            .. problems.Select(cell =>
                new[] { cell.Key.Problem, $"{cell.Key.Dimension}", $"{cell.Budget}", $"{cell.TargetError}" }
            ),
        ]);
        Console.WriteLine();
        Console.WriteLine(
            $"{plan.Name}: {Wording.Count(algorithms.Count, "algorithm")} on "
                + $"{Wording.Count(problems.Count, "problem")}, {Wording.Count(plan.RunCount, "run")}, "
                + $"at most {plan.Cells.Sum(cell => (decimal)cell.Budget * cell.Runs)} evaluations, seed "
                + $"{plan.File.Seed}."
        );
    }
}
