using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Swarm.Analysis.Statistics;
using Swarm.Text;

namespace Swarm.Analysis.Findings;

/// <summary>
/// A study's findings beside its store, so that <c>swarm report</c> keeps them. They are derived: the study's command
/// writes them anew.
/// </summary>
/// <param name="Runs">A hash of the runs that they were drawn from.</param>
/// <param name="Sections">The findings.</param>
internal sealed record SavedFindings(string Runs, IReadOnlyList<ReportSection> Sections)
{
    private const string FileName = "findings.json";

    private static readonly JsonSerializerOptions Format = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static void Write(string folder, Comparison analysis, IReadOnlyList<ReportSection> sections)
    {
        AtomicFile.Write(
            Path.Combine(folder, FileName),
            stream => JsonSerializer.Serialize(stream, new SavedFindings(HashOf(analysis), sections), Format)
        );
    }

    /// <summary>None if there are none, or if they are about other runs than these.</summary>
    public static IReadOnlyList<ReportSection> Read(string folder, Comparison analysis)
    {
        var path = Path.Combine(folder, FileName);
        try
        {
            return
                File.Exists(path)
                && JsonSerializer.Deserialize<SavedFindings>(File.ReadAllBytes(path), Format) is { } saved
                && saved.Runs == HashOf(analysis)
                ? saved.Sections
                : [];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    private static string HashOf(Comparison analysis) =>
        Convert.ToHexStringLower(
            SHA256.HashData(
                Encoding.UTF8.GetBytes(
                    string.Join('\n', analysis.Samples.Select(sample => $"{sample.Cell.Key} {sample.Count}"))
                )
            )
        );
}
