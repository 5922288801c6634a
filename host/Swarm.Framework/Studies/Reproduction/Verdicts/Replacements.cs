using Swarm.Experiments.Planning;
using Swarm.Results;

namespace Swarm.Studies.Reproduction.Verdicts;

/// <summary>
/// Finds where overrides have given a label of the study another meaning. It compares plans and not stored cells,
/// which may go on with an earlier release's recipe.
/// </summary>
internal static class Replacements
{
    /// <param name="overridden">The cells that run.</param>
    /// <param name="written">Those of the study as it is written.</param>
    /// <param name="adapted">
    /// Those of its own algorithms under the other overrides, since a recipe depends on the dimension and the budget.
    /// </param>
    public static Dictionary<CellKey, Obstacle> In(
        IReadOnlyList<PlannedCell> overridden,
        IReadOnlyList<PlannedCell> written,
        IReadOnlyList<PlannedCell> adapted
    )
    {
        var own = written.Concat(adapted).ToList();
        var algorithms = own.Select(cell => cell.Key.Algorithm).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var problems = written.ToLookup(cell => cell.Key.Problem, StringComparer.OrdinalIgnoreCase);
        var recipes = overridden
            .Where(cell => algorithms.Contains(cell.Key.Algorithm))
            .Select(RecipeOf)
            .Except(own.Select(RecipeOf))
            .ToHashSet();
        return overridden
            .Select(cell =>
                (
                    cell.Key,
                    Obstacle: recipes.Contains(RecipeOf(cell)) ? Obstacle.OtherAlgorithm
                    : IsOtherProblem(cell, problems[cell.Key.Problem]) ? Obstacle.OtherProblem
                    : Obstacle.None
                )
            )
            .Where(found => found.Obstacle != Obstacle.None)
            .ToDictionary();
    }

    private static (string, int, string) RecipeOf(PlannedCell cell) =>
        (cell.Key.Algorithm.ToUpperInvariant(), cell.Key.Dimension, cell.Algorithm.Definition);

    // At a dimension that the study lacks, the id and the options must still be the study's.
    private static bool IsOtherProblem(PlannedCell cell, IEnumerable<PlannedCell> namesakes) =>
        namesakes.FirstOrDefault(other => other.Key.Dimension == cell.Key.Dimension) is { } same
            ? same.Problem.Definition != cell.Problem.Definition
            : namesakes.Any() && namesakes.All(other => KindOf(other) != KindOf(cell));

    private static string KindOf(PlannedCell cell) =>
        ProblemTitle.IdOf(cell.Problem.Definition)
        + string.Concat(
            ProblemTitle.Options(cell.Problem.Definition).Select(option => $" {option.Key}={option.Value}")
        );
}
