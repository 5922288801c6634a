using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;

namespace Swarm.Solving.Journals;

/// <summary>
/// The first line of a journal: all that must be the same for its evaluations to be those of this search.
/// </summary>
internal sealed record JournalHeader(
    string Problem,
    string ProblemHash,
    string Algorithm,
    string AlgorithmHash,
    ulong Seed,
    long Budget
)
{
    private const int Format = 1;

    public static string ThisVersion { get; } = typeof(JournalHeader).Assembly.GetName().Version!.ToString(3);

    /// <summary>The release that began it.</summary>
    public string Version { get; init; } = ThisVersion;

    /// <summary>The built-in recipes of its algorithm as they then were, as JSON; null in the first release.</summary>
    public string? Recipes { get; init; }

    /// <summary>Whether the user named no algorithm.</summary>
    public bool AlgorithmIsDefault { get; init; }

    /// <summary>Whether the user named no budget, so that the search could stop early.</summary>
    public bool BudgetIsDefault { get; init; }

    /// <summary>How every journal begins.</summary>
    public static ReadOnlySpan<byte> Opening => "{\"journal\":"u8;

    public static JournalHeader Of(ProblemPlan problem, AlgorithmPlan algorithm, ulong seed, long budget)
    {
        // Built-in plugins are left out, so that a new release of Swarm does not by itself cost anyone a journal.
        IEnumerable<string> facts =
        [
            problem.Definition,
            FormattableString.Invariant($"{problem.Maximize} {problem.Inequalities} {problem.Equalities}"),
            .. problem.Variables.Select(variable =>
                FormattableString.Invariant($"{variable.Name} {variable.Lower} {variable.Upper} {variable.IsInteger}")
            ),
            .. problem.Plugins.Where(plugin => plugin.Origin != "built-in").Select(plugin => plugin.Hash),
        ];
        return new JournalHeader(
            problem.Name,
            Hash(string.Join('\n', facts)),
            algorithm.Name,
            Hash(algorithm.Definition),
            seed,
            budget
        )
        {
            Recipes = EarlierRecipes.SourcesOf(algorithm),
        };
    }

    public static JournalHeader Read(JsonElement line)
    {
        string Text(string name) => line.GetProperty(name).GetString() ?? "";
        string? Optional(string name) => line.TryGetProperty(name, out var value) ? value.ToString() : null;
        return line.GetProperty("journal").GetInt32() == Format
            ? new(
                Text("problem"),
                Text("problemHash"),
                Text("algorithm"),
                Text("algorithmHash"),
                line.GetProperty("seed").GetUInt64(),
                line.GetProperty("budget").GetInt64()
            )
            {
                Version = Optional("swarm") ?? "0.1.0",
                Recipes = Optional("recipes"),
                // The first release did not note it, but chose only these two.
                AlgorithmIsDefault = Optional("swarm") is null
                    ? Text("algorithm") is "shade-sqp" or "jade"
                    : line.GetProperty("defaultAlgorithm").GetBoolean(),
                BudgetIsDefault = Optional("swarm") is not null && line.GetProperty("defaultBudget").GetBoolean(),
            }
            : throw new FormatException();
    }

    public void Write(Utf8JsonWriter line)
    {
        line.WriteNumber("journal", Format);
        line.WriteString("problem", Problem);
        line.WriteString("problemHash", ProblemHash);
        line.WriteString("algorithm", Algorithm);
        line.WriteString("algorithmHash", AlgorithmHash);
        line.WriteNumber("seed", Seed);
        line.WriteNumber("budget", Budget);
        line.WriteString("swarm", Version);
        line.WriteBoolean("defaultAlgorithm", AlgorithmIsDefault);
        line.WriteBoolean("defaultBudget", BudgetIsDefault);
        line.WritePropertyName("recipes");
        line.WriteRawValue(Recipes ?? "{}");
    }

    public bool IsOf(AlgorithmPlan algorithm) => AlgorithmHash == Hash(algorithm.Definition);

    /// <summary>What keeps a search from using this journal, a sentence each.</summary>
    public IEnumerable<string> Differences(JournalHeader search)
    {
        if (ProblemHash != search.ProblemHash)
        {
            yield return Problem == search.Problem
                ? $"The problem '{Problem}', or a file that it uses, has changed since this journal was begun."
                : $"This journal is of the problem '{Problem}', not '{search.Problem}'.";
        }
        else if (AlgorithmHash != search.AlgorithmHash)
        {
            yield return Algorithm == search.Algorithm
                ? $"The algorithm '{Algorithm}' has changed since this journal was begun."
                : $"This journal is of the algorithm '{Algorithm}', not '{search.Algorithm}'.";
        }

        if (Seed != search.Seed)
        {
            yield return $"This journal is of seed {Seed}, not {search.Seed}.";
        }
    }

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
