using Swarm.Experiments.Planning;
using Swarm.Hosting.Composition;
using Swarm.Results;

namespace Swarm.Studies.Reproduction.Verdicts;

/// <summary>The paper's experiment as the study file has it, before any override or selection.</summary>
/// <param name="cells">Its cells.</param>
/// <param name="runs">Its runs of each.</param>
/// <param name="budget">Its budget on a problem that it does not have, by dimension.</param>
internal sealed class Protocol(IEnumerable<CellInfo> cells, int runs, Func<int, long> budget)
{
    private readonly Dictionary<CellKey, CellInfo> _cells = cells.ToDictionary(cell => cell.Key);

    public int Runs => runs;

    public IEnumerable<CellKey> Keys => _cells.Keys;

    /// <summary>The cells in which an override has put something else under one of its labels.</summary>
    public IReadOnlyDictionary<CellKey, Obstacle> Replaced { get; init; } = new Dictionary<CellKey, Obstacle>();

    public static Protocol Of(ExperimentPlan plan, int runs, IReadOnlyDictionary<CellKey, Obstacle> replaced) =>
        new(plan.Cells.Select(cell => cell.Info), runs, dimension => Budgets.Read(plan.File.Budget, dimension))
        {
            Replaced = replaced,
        };

    public bool Has(CellKey key) => _cells.ContainsKey(key);

    public long BudgetOf(CellKey key) => _cells.GetValueOrDefault(key)?.Budget ?? budget(key.Dimension);

    /// <summary>Whether a cell's runs are of the paper's kind. A published row may state its budget.</summary>
    public Obstacle Check(CellInfo cell, long? stated = null)
    {
        var own = _cells.GetValueOrDefault(cell.Key);
        return cell.Budget != (stated ?? BudgetOf(cell.Key)) ? Obstacle.OtherBudget
            : cell.TargetError != own?.TargetError || cell.Facts?.TimeLimit != own?.Facts?.TimeLimit ? Obstacle.CutShort
            : Replaced.GetValueOrDefault(cell.Key, Obstacle.None);
    }
}
