using Swarm.Hosting;
using Swarm.Hosting.Recipes;
using Swarm.Store;
using Swarm.Text;

namespace Swarm.Experiments.Planning;

/// <summary>
/// Fits a plan to a store that another release began, so that no cell mixes two definitions of an algorithm.
/// </summary>
internal static class Upgrade
{
    public static string Version { get; } = typeof(Upgrade).Assembly.GetName().Version!.ToString(3);

    /// <summary>The plan with the recipes that its stored runs were made by, and notices that say so.</summary>
    public static ExperimentPlan Resume(SwarmHost host, ExperimentPlan plan, string folder, Action<string> notice)
    {
        using var store = ResultStore.TryOpen(folder);
        var stored = store?.Plan;
        var begun = (stored?.Cells ?? []).Where(cell => cell.HasRuns).ToDictionary(cell => cell.Key);
        if (begun.Count == 0)
        {
            return plan;
        }

        if (stored!.SwarmVersion != Version)
        {
            notice(
                $"Swarm {stored.SwarmVersion} began these results, and {Version} goes on with them. The upgrade "
                    + "notes list the few runs whose bits differ."
            );
        }

        var changed = plan
            .Cells.Where(cell =>
                begun.TryGetValue(cell.Key, out var old) && old.Info.AlgorithmDefinition != cell.Algorithm.Definition
            )
            .ToList();
        var earlier =
            changed.Count == 0 ? [] : EarlierRecipes.Catalogues(host.Catalogue, stored.RecipeSources).ToList();
        var found = changed
            .DistinctBy(cell => cell.Key.Algorithm)
            .Where(cell => cell.Algorithm.Choice is not null)
            .Select(cell =>
                (
                    Label: cell.Key.Algorithm,
                    Then: EarlierRecipes.Find(
                        cell.Algorithm.Choice!,
                        earlier,
                        cell.Key.Dimension,
                        begun[cell.Key].Info.Budget,
                        algorithm => algorithm.Definition == begun[cell.Key].Info.AlgorithmDefinition
                    )
                )
            )
            .Where(one => one.Then is not null)
            .ToDictionary(one => one.Label, one => one.Then!.Value);
        if (found.Count > 0)
        {
            notice(
                $"The built-in recipe of {Words.List(found.Keys)} has changed since these results were begun. They "
                    + "go on with the definition that they began with; for today's, use another label or folder."
            );
        }

        // All cells of a label, begun or not, so that the label means one algorithm.
        var faults = new Faults();
        List<PlannedCell> cells =
        [
            .. plan.Cells.Select(cell =>
                found.TryGetValue(cell.Key.Algorithm, out var then)
                    ? cell with
                    {
                        Algorithm = then.Choice.Bind(then.Catalogue, cell.Key.Dimension, cell.Budget, faults)!,
                    }
                    : cell
            ),
        ];
        faults.ThrowIfAny();
        return plan with { Cells = cells };
    }
}
