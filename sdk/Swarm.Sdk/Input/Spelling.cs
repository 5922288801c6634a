namespace Swarm.Sdk;

/// <summary>Finds the name that the user probably meant.</summary>
public static class Spelling
{
    private const int LongestCompared = 64;
    private const int LongestQuoted = 60;
    private const int MostListed = 20;

    /// <summary>
    /// A sentence to append to a message: " Did you mean 'x'?" if a valid name is near, else the valid names if they
    /// are few, else nothing.
    /// </summary>
    public static string Suggest(string typed, IEnumerable<string> valid)
    {
        var name = typed[..Math.Min(typed.Length, LongestCompared)].ToUpperInvariant();
        var names = valid.Distinct().ToList();
        var near = names.Order(StringComparer.Ordinal).Where(other => IsNear(name, other.ToUpperInvariant()));
        return near.MinBy(other => Distance(name, other.ToUpperInvariant())) is { } nearest
                ? $" Did you mean '{nearest}'?"
            : names.Count is > 0 and <= MostListed ? $" The choices are {string.Join(", ", names)}."
            : "";
    }

    /// <summary>A user's text in quotes, on one line and cut short.</summary>
    public static string Quote(string text) =>
        $"'{(text.Length > LongestQuoted ? text[..LongestQuoted] + "…" : text).ReplaceLineEndings(" ")}'";

    private static bool IsNear(string typed, string valid) =>
        Distance(typed, valid) <= Math.Max(1, (typed.Length + 1) / 3)
        || (typed.Length >= 3 && valid.Contains(typed, StringComparison.Ordinal))
        || (valid.Length >= 4 && typed.Contains(valid, StringComparison.Ordinal));

    // A name that is right but for a missing prefix, as in "rastrigin" for "classic/rastrigin", is nearly right.
    private static int Distance(string typed, string valid) =>
        Math.Min(Edits(typed, valid), 1 + Edits(typed, valid[(valid.LastIndexOf('/') + 1)..]));

    // Insertions, deletions, replacements and swaps of neighbours.
    private static int Edits(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                            edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
