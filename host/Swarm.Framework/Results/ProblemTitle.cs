using System.Text.Json;
using System.Text.Json.Nodes;

namespace Swarm.Results;

/// <summary>
/// Names a problem for a reader, as in <c>classic/rastrigin[shift=true] D=10</c>. A label cannot do that: it keys the
/// store, so it must stay as it was first written.
/// </summary>
internal static class ProblemTitle
{
    private const int LongestValue = 24;

    /// <summary>The label, the options that differ from their defaults and that it lacks, and the dimension.</summary>
    public static string Of(string label, int dimension, string definition)
    {
        var unnamed = Options(definition).Where(option => !Names(label, option.Key));
        var options = string.Join(' ', unnamed.Select(option => $"{option.Key}={Shortened(option.Value)}"));
        var name =
            options.Length == 0 ? label
            : label.EndsWith(']') ? $"{label[..^1]} {options}]"
            : $"{label}[{options}]";
        return $"{name} D={dimension}";
    }

    /// <summary>The id of the problem that a definition uses, whatever its label says.</summary>
    public static string IdOf(string definition) =>
        Parse(definition) is var root && root is JsonObject options ? $"{options["use"]}" : $"{root}";

    /// <summary>
    /// The options in a definition, which leaves out defaults. A problem file has none: its keys are the problem
    /// itself.
    /// </summary>
    public static IEnumerable<KeyValuePair<string, JsonNode?>> Options(string definition) =>
        Parse(definition) is JsonObject options && $"{options["use"]}" != "custom"
            ? options.Where(option => option.Key is not ("use" or "dimension" or "fingerprint"))
            : [];

    private static JsonNode? Parse(string definition) =>
        string.IsNullOrEmpty(definition)
            ? null
            : JsonNode.Parse(definition, documentOptions: new JsonDocumentOptions { MaxDepth = 512 });

    private static bool Names(string label, string option) =>
        label.Contains($"[{option}=", StringComparison.OrdinalIgnoreCase)
        || label.Contains($" {option}=", StringComparison.OrdinalIgnoreCase);

    private static string Shortened(JsonNode? value)
    {
        var text = value is JsonValue ? value.ToString() : value?.ToJsonString(Text.Json.Compact) ?? "";
        var letters = text.EnumerateRunes().Where(letter => !System.Text.Rune.IsControl(letter)).ToList();
        return letters.Count > LongestValue ? $"{string.Concat(letters[..LongestValue])}…" : string.Concat(letters);
    }
}
