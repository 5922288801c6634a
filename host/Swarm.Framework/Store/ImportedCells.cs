namespace Swarm.Store;

/// <summary>Cells whose runs were made elsewhere. No experiment names them, but they stay in its results.</summary>
internal static class ImportedCells
{
    /// <summary>Past the position of any experiment's own cell.</summary>
    private const int FirstPosition = 1_000_000;

    /// <summary>Lists them after the experiment's cells, each with the problem that its label has there.</summary>
    /// <exception cref="InputException">Their errors cannot be compared with the values of that problem.</exception>
    public static void List(Database database)
    {
        var cells = PlanTables.ReadCells(database).ToLookup(cell => cell.Info.IsImported);
        var own = cells[false].Where(cell => cell.IsListed).ToLookup(cell => (cell.Key.Problem, cell.Key.Dimension));
        foreach (var cell in cells[true])
        {
            var info = cell.Info;
            if (own[(cell.Key.Problem, cell.Key.Dimension)].FirstOrDefault()?.Info is { } peer)
            {
                if (peer.Objectives.Count > 1 || (peer.BestKnown is null && info.BestKnown is not null))
                {
                    throw new InputException(
                        new SourceLocation(database.Path),
                        $"The imported runs of {cell.Key} cannot be compared with the problem of that label here. "
                            + "Nothing was changed. Give the problem another 'label'."
                    );
                }

                info = info.BestKnown is null
                    ? info with
                    {
                        BestKnown = peer.BestKnown,
                        Maximize = peer.Maximize,
                    }
                    : info;
                info = info with { ProblemDefinition = peer.ProblemDefinition };
            }

            PlanTables.WriteCell(database, cell with { Info = info }, FirstPosition + (int)cell.Id);
        }
    }
}
