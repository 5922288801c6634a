using Swarm.Tables;
using Swarm.Text;

namespace Swarm.Experiments.Importing;

/// <summary>Decides on the columns of a table of runs that mean nothing to Swarm.</summary>
internal static class OtherColumns
{
    /// <summary>In Swarm's own runs.csv, it shows that some values are hypervolumes.</summary>
    private const string OfFronts = "igd_plus";

    /// <summary>The headings to pass over, for <see cref="Table.Read"/>; null if there are none.</summary>
    /// <param name="path">The file.</param>
    /// <param name="used">The columns that are read.</param>
    /// <param name="known">Those, and the ones that are passed over without a word.</param>
    /// <param name="warn">Told which they are.</param>
    /// <exception cref="InputException">One may be a misspelt column, or the runs have fronts.</exception>
    public static List<string>? In(string path, TableColumn[] used, TableColumn[] known, Action<string> warn)
    {
        // What is no table at all is for the table's own reader to refuse.
        var frame = new Faults().Try(null, () => DataFrame.Read(path, Array.ConvertAll(known, column => column.Name)));
        var headings = (frame?.Columns ?? []).Select(column => TableColumn.Recognise(column.Name, known)).ToList();
        var (faults, others) = (new Faults(), new List<Series>());
        foreach (var (column, heading) in (frame?.Columns ?? []).Zip(headings).Where(pair => IsOther(pair.Second)))
        {
            var hint = heading.Column is null ? Spelling.Suggest(column.Name, used.Select(one => one.Name)) : "";
            if (column.Name.Equals(OfFronts, StringComparison.OrdinalIgnoreCase))
            {
                faults.Add(
                    frame!.Header,
                    $"The column '{OfFronts}' shows runs with several objectives, and a front cannot be imported. "
                        + "Remove their rows and that column."
                );
            }
            else if (hint.StartsWith(" Did you mean", StringComparison.Ordinal))
            {
                faults.Add(
                    frame!.Header,
                    $"Unknown column {Spelling.Quote(column.Name)}.{hint} If not, give it a name less like that."
                );
            }

            others.Add(column);
        }

        faults.ThrowIfAny();
        if (others.Count == 0)
        {
            return null;
        }

        var names = Words.List(others.Select(column => Spelling.Quote(column.Name)));
        warn($"{path}: The import passes over the column{(others.Count > 1 ? "s" : "")} {names}.");
        return [.. others.SelectMany(Spellings)];

        // Beside 'run', a 'run time' is not the run in some unit.
        bool IsOther(Heading heading) =>
            heading.Column is null
                ? heading.Text.Length > 0
                : heading.Unit.Length > 0
                    && headings.Exists(other => other.Column == heading.Column && other.Unit == "");
    }

    private static string[] Spellings(Series column) =>
        [column.Name, $"{column.Name} {column.Unit}", $"{column.Name} in {column.Unit}"];
}
