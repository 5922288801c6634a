using System.Text.RegularExpressions;

namespace Swarm.Tables.Reading;

/// <summary>
/// Finds the rows that sum up others. An item may well be called Total or average, so the numbers must agree.
/// </summary>
internal static partial class SummaryRows
{
    // A sheet shows rounded numbers.
    private const double Tolerance = 0.01;

    /// <summary>The rows that are no data, and a last row that is called a total but is none.</summary>
    public static (List<int> Found, int? Doubtful) Of(IReadOnlyList<Series> columns, int rows)
    {
        var labels = LabelsOf(columns, rows);
        var (found, doubtful) = (new List<int>(), default(int?));
        if (labels.Count == 0)
        {
            return (found, doubtful);
        }

        var footer = rows;
        while (labels.ContainsKey(footer - 1))
        {
            footer--;
        }

        var tallies = columns.Where(column => !column.IsText).Select(column => new Tally(column.Numbers)).ToList();
        for (var row = 0; row < rows; row++)
        {
            var label = labels.GetValueOrDefault(row);
            var followsSummary = row > footer && found is [.., var last] && last == row - 1;
            if (label is not null && (followsSummary || SumsUp(row, label)))
            {
                found.Add(row);
                tallies.ForEach(tally => tally.EndGroup());
            }
            else
            {
                doubtful = row >= footer && row > 1 && IsTotal(label!) ? row : doubtful;
                tallies.ForEach(tally => tally.Add(row));
            }
        }

        return (found, doubtful);

        // Not every column has a sum, but a mean is too easily met for one column to show it.
        bool SumsUp(int row, string label) =>
            Total().IsMatch(label)
                ? tallies.Exists(tally => tally.IsSum(row))
                : row >= footer
                    && tallies.FindAll(tally => tally.HasNumber(row)) is [_, ..] filled
                    && filled.TrueForAll(tally => tally.IsMean(row));
    }

    /// <summary>Whether a label says Total or the like, and nothing else.</summary>
    public static bool IsTotal(string label) => Total().Match(label) is { Success: true } word && word.Value == label;

    private static Dictionary<int, string> LabelsOf(IReadOnlyList<Series> columns, int rows)
    {
        var labels = new Dictionary<int, string>();
        foreach (var cells in columns.Select(column => column.Cells))
        {
            for (var row = 0; row < rows; row++)
            {
                var cell = cells.Span(row);
                if (cell is [> '9', ..] && (Total().IsMatch(cell) || Statistic().IsMatch(cell)))
                {
                    labels.TryAdd(row, cells[row]);
                }
            }
        }

        return labels;
    }

    [GeneratedRegex(
        @"^(?:(?:grand |sub[- ]?)?total[es]?|sum(?:me|a)?|somme|gesamt(?:summe)?|totaal|итого|[合总總]计|[合總]計|Σ)\b:?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Total();

    [GeneratedRegex(
        @"^(?:mean|average|avg|mittelwert|moyenne|median|min|max|count|sd|std|std?\.? ?dev)[.:]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Statistic();

    /// <summary>The sums of one column so far: of all its data, and of those since the last summary.</summary>
    private sealed class Tally(IReadOnlyList<double> numbers)
    {
        private (double Sum, int Count) _all;
        private double _group;

        public bool HasNumber(int row) => !double.IsNaN(numbers[row]);

        public bool IsSum(int row) =>
            numbers[row] != 0 && _all.Count > 1 && (IsNear(row, _all.Sum) || IsNear(row, _group));

        public bool IsMean(int row) => _all.Count > 1 && IsNear(row, _all.Sum / _all.Count);

        public void Add(int row)
        {
            if (HasNumber(row))
            {
                _all = (_all.Sum + numbers[row], _all.Count + 1);
                _group += numbers[row];
            }
        }

        public void EndGroup() => _group = 0;

        private bool IsNear(int row, double value) => Math.Abs(numbers[row] - value) <= Tolerance * Math.Abs(value);
    }
}
