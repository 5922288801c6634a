using Swarm.Results;

namespace Swarm.Store;

/// <summary>Cells whose runs were made elsewhere. No experiment names them, but they stay in its results.</summary>
internal static class ImportedCells
{
    /// <summary>Past the position of any experiment's own cell.</summary>
    private const int FirstPosition = 1_000_000;

    /// <summary>Lists them after the experiment's cells, each with the problem that its label has there.</summary>
    /// <exception cref="InputException">They cannot be compared with the runs on that problem.</exception>
    public static void List(Database database)
    {
        var cells = PlanTables.ReadCells(database).FindAll(cell => cell.IsListed || cell.Info.IsImported);
        var peers = cells.Select(cell => cell.Info).OrderBy(cell => cell.IsImported).ToLookup(ProblemOf);
        foreach (var cell in cells.Where(cell => cell.Info.IsImported))
        {
            var (info, others) = (cell.Info, peers[ProblemOf(cell.Info)]);
            if (others.First() is { IsImported: false } own)
            {
                if (Clashes(info, own))
                {
                    throw new InputException(
                        new SourceLocation(database.Path),
                        $"The imported runs of {cell.Key} cannot be compared with the problem of that label here. "
                            + "Nothing was changed. Give the problem another 'label'."
                    );
                }

                info = info with
                {
                    BestKnown = info.BestKnown ?? own.BestKnown,
                    ProblemDefinition = own.ProblemDefinition,
                };
            }

            PlanTables.WriteCell(database, cell with { Info = Completed(info, others) }, FirstPosition + (int)cell.Id);
        }
    }

    /// <summary>
    /// The listed cells as a reader needs them. Stored runs never change, so errors that came before their problem
    /// get its best known value here.
    /// </summary>
    public static IEnumerable<CellInfo> Shown(StoredPlan plan)
    {
        var own = plan.Listed.Select(cell => cell.Info).Where(cell => !cell.IsImported).ToLookup(ProblemOf);
        return plan.Listed.Select(cell => WithBest(cell.Info with { Runs = cell.ImportedRuns?.Count ?? cell.Runs }));

        CellInfo WithBest(CellInfo cell) =>
            cell.Facts is { HoldsErrors: true } facts && own[ProblemOf(cell)].FirstOrDefault() is { } peer
                ? cell with
                {
                    BestKnown = peer.BestKnown,
                    Maximize = peer.Maximize,
                    Facts = facts with { HoldsErrors = false },
                }
                : cell;
    }

    /// <summary>A run of a stored cell, with the values that it has in the cell as that is shown.</summary>
    public static RunResult Shown(RunResult run, CellInfo stored, CellInfo shown) =>
        stored.Facts is { HoldsErrors: true }
            ? run with
            {
                Value = shown.ValueOf(run.Value),
                Trace = [.. run.Trace.Select(point => point with { Value = shown.ValueOf(point.Value) })],
            }
            : run;

    private static (string, int) ProblemOf(CellInfo cell) => (cell.Key.Problem, cell.Key.Dimension);

    private static bool Clashes(CellInfo imported, CellInfo own) =>
        own.Objectives.Count > 1
        || (own.BestKnown is null && imported.BestKnown is not null)
        || (imported.Facts is { HoldsErrors: false, IsDirectionAssumed: false } && imported.Maximize != own.Maximize);

    /// <summary>What its file did not say is taken from the first cell on its problem that knows.</summary>
    private static CellInfo Completed(CellInfo cell, IEnumerable<CellInfo> peers)
    {
        var facts = cell.Facts!;
        if (
            facts.IsDirectionAssumed
            && peers.FirstOrDefault(peer => peer.Facts is not { IsDirectionAssumed: true }) is { } directed
        )
        {
            cell = cell with { Maximize = directed.Maximize, Facts = facts with { IsDirectionAssumed = false } };
        }

        return
            facts.LeastBudget is { } least && peers.FirstOrDefault(peer => peer.Facts?.LeastBudget is null) is { } known
            ? cell with
            {
                Budget = Math.Max(least, known.Budget),
            }
            : cell;
    }
}
