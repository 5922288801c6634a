using System.Globalization;
using System.Text.RegularExpressions;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Results;
using Swarm.Tables;

namespace Swarm.Experiments.Importing;

/// <summary>
/// Reads a CEC competition's <c>Algorithm_function_D.txt</c>: a row of errors for each checkpoint, and a column for
/// each run.
/// </summary>
internal static partial class CompetitionFile
{
    private static readonly Dictionary<string, int> Functions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["cec2013"] = 28,
        ["cec2014"] = 30,
        ["cec2017"] = 30,
        ["cec2022"] = 12,
    };

    public static bool IsOne(string path) => Name().IsMatch(Path.GetFileName(path));

    /// <param name="path">The file.</param>
    /// <param name="suite">Its suite, unless its folder has that name.</param>
    /// <exception cref="InputException">It is not a file of that competition.</exception>
    public static IEnumerable<ImportedRun> Read(string path, string? suite)
    {
        var (place, name) = (new SourceLocation(path), Name().Match(Path.GetFileName(path)).Groups);
        var (function, dimension) = (Number(name[2].Value), Number(name[3].Value));
        var folder = new FileInfo(path).Directory!.Name;
        if (!Functions.TryGetValue(suite ?? folder, out var functions))
        {
            throw new InputException(
                suite is null ? place : new SourceLocation("--suite"),
                $"Name the competition with --suite: {string.Join(", ", Functions.Keys)}."
            );
        }

        var year = Number((suite ?? folder)[3..]);
        if (function > functions || !Labels.IsValid(name[1].Value))
        {
            throw new InputException(
                place,
                $"The name must be ALGORITHM_FUNCTION_D.txt, and CEC{year} has {functions} functions."
            );
        }

        var budget = year != 2022 ? 10_000L * dimension : dimension <= 10 ? 200_000 : 1_000_000;
        List<long> checkpoints = [.. CecFunction.Checkpoints(year, budget, dimension)];

        // CEC2022 adds a row with the evaluation at which each run ended. Some entries have a run in each row.
        var (rows, length) = (DataFrame.Read(path).ToMatrix(), checkpoints.Count + (year == 2022 ? 1 : 0));
        double[][] runs =
            rows.Length == length ? [.. rows[0].Select((_, run) => Array.ConvertAll(rows, row => row[run]))]
            : rows[0].Length == length ? rows
            : throw new InputException(place, $"It has {rows.Length} rows, but a file of CEC{year} has {length}.");

        var cell = new CellKey(name[1].Value, $"cec{year}/f{function}", dimension);
        return runs.Select(
            (errors, k) =>
                new ImportedRun(new RunKey(cell, k + 1), place)
                {
                    Error = errors[checkpoints.Count - 1] is var last && year == 2022 && last <= 1e-8 ? 0 : last,
                    Evaluations = year == 2022 ? (long)Math.Clamp(errors[^1], 1, budget) : budget,
                    Budget = budget,
                    Course = [.. checkpoints.Zip(errors, (count, error) => (Math.Max(1, count), error))],
                }
        );
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(.+)_F?(0?[1-9][0-9]?)_D?([1-9][0-9]{0,3})D?\.txt$", RegexOptions.IgnoreCase)]
    private static partial Regex Name();
}
