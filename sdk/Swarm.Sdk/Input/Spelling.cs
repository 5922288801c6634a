namespace Swarm.Sdk;

/// <summary>Finds the name that the user probably meant.</summary>
public static class Spelling
{
    private const int LongestCompared = 64;

    /// <summary>
    /// A sentence to append to a message: " Did you mean 'x'?" for the nearest valid name, or nothing if there are
    /// none.
    /// </summary>
    public static string Suggest(string typed, IEnumerable<string> valid)
    {
        var name = typed[..Math.Min(typed.Length, LongestCompared)].ToUpperInvariant();
        var nearest = valid.Order(StringComparer.Ordinal).MinBy(other => Distance(name, other.ToUpperInvariant()));
        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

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
