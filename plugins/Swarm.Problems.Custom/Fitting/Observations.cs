using Swarm.Tables;

namespace Swarm.Problems.Custom.Fitting;

/// <summary>The rows of a table that have a value in each column that a fit uses.</summary>
internal sealed class Observations
{
    private const int MostNamed = 5;

    private readonly DataFrame _frame;
    private readonly IReadOnlyDictionary<string, Series> _columns;
    private readonly List<int> _rows = [];
    private readonly double[]? _places;

    /// <summary>Skips rows with gaps and rows of words, with a warning. A number that is mistyped is a fault.</summary>
    /// <param name="frame">The table.</param>
    /// <param name="columns">The columns by the names that the formulas give them.</param>
    /// <param name="faults">Takes the faults and warnings.</param>
    public Observations(DataFrame frame, IReadOnlyDictionary<string, Series> columns, Faults faults)
    {
        (_frame, _columns) = (frame, columns);
        var (used, gaps, words) = (columns.Values.Distinct().ToArray(), new List<int>(), new List<int>());
        for (var row = 0; row < frame.RowCount; row++)
        {
            if (IsWhole(used, row))
            {
                _rows.Add(row);
                continue;
            }

            var unread = Array.FindAll(used, column => !HasValue(column, row) && !column.IsMissing(row));
            if (unread.Length == 0)
            {
                gaps.Add(row);
            }
            else if (unread.Any(column => IsWord(column.Text(row))))
            {
                words.Add(row);
            }
            else
            {
                faults.Add(frame.At(row), $"{unread[0].Fault(row)} Correct it, or empty the cell to skip the row.");
            }
        }

        Report(gaps, "a value is missing", faults);
        Report(words, "there is text in place of a number", faults);
    }

    private Observations(Observations real, double[] places) =>
        (_frame, _columns, _places) = (real._frame, real._columns, places);

    public int Count => _places?.Length ?? _rows.Count;

    /// <summary>Made-up rows, for a formula of one column, in which that has these values.</summary>
    public Observations Along(double[] places) => new(this, places);

    public Series? Find(string name) => _columns.GetValueOrDefault(name);

    public SourceLocation At(int observation) => _frame.At(_rows[observation]);

    public double[] Numbers(Series column) => _places ?? [.. _rows.Select(row => column.Numbers[row])];

    public IEnumerable<string> Texts(Series column) => _rows.Select(column.Text);

    /// <summary>A cell of a text column that is no number.</summary>
    public string FirstWord(Series column) =>
        column.Text(
            Enumerable.Range(0, _frame.RowCount).First(row => !column.IsMissing(row) && column.Fault(row) is not null)
        );

    private static bool IsWhole(Series[] used, int row)
    {
        foreach (var column in used)
        {
            if (!HasValue(column, row))
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasValue(Series column, int row) =>
        column.IsText ? !column.IsMissing(row) : !double.IsNaN(column.Numbers[row]);

    // "Total", "Run 2" and a repeated heading are no slips of the finger, as "1.2.3", "l2" and "<0.5" are.
    private static bool IsWord(string cell) =>
        !cell.Any(char.IsDigit) || (cell.Length > 1 && char.IsLetter(cell[0]) && char.IsLetter(cell[1]));

    private void Report(List<int> skipped, string cause, Faults faults)
    {
        if (skipped.Count > 0)
        {
            var lines =
                string.Join(", ", skipped.Take(MostNamed).Select(row => _frame.At(row).Line))
                + (skipped.Count > MostNamed ? ", …" : "");
            faults.Warn(
                _frame.At(skipped[0]),
                $"The fit skips {skipped.Count} of {_frame.RowCount} rows, where {cause}: "
                    + $"line{(skipped.Count > 1 ? "s" : "")} {lines}."
            );
        }
    }
}
