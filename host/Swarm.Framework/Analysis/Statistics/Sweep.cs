using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Swarm.Analysis.Statistics;

/// <summary>A parameter of a sweep, and its value in each member.</summary>
internal sealed record SweptParameter(string Name, IReadOnlyList<string> OfMember)
{
    /// <summary>Numbers in rising order, and anything else as listed.</summary>
    public IReadOnlyList<string> Values { get; } =
        OfMember.All(value => double.IsFinite(AsNumber(value)))
            ? [.. OfMember.Distinct().OrderBy(AsNumber)]
            : [.. OfMember.Distinct()];

    /// <summary>The same values; empty unless all are numbers.</summary>
    public IReadOnlyList<double> Numbers =>
        Values.Select(AsNumber).ToList() is var all && all.All(double.IsFinite) ? all : [];

    private static double AsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
}

/// <summary>
/// The algorithms that one <c>sweep</c> of the experiment made, and the parameters that vary among them.
/// </summary>
internal sealed record Sweep(string Name, IReadOnlyList<string> Members, IReadOnlyList<SweptParameter> Parameters)
{
    /// <summary>
    /// The experiment names the swept keys, and the labels hold their values, as in <c>pso[size=20]</c>.
    /// </summary>
    public static IEnumerable<Sweep> Of(Comparison analysis) =>
        from keys in SweptKeys(analysis.Results.Source)
        from sweep in Find(analysis.Contenders, keys)
        where sweep.Parameters.Count > 0
        select sweep;

    private static IEnumerable<List<string>> SweptKeys(string source)
    {
        var options = new JsonNodeOptions { PropertyNameCaseInsensitive = true };
        var root = source.Contains("sweep", StringComparison.OrdinalIgnoreCase)
            ? JsonNode.Parse(source, options, new JsonDocumentOptions { MaxDepth = 512 })
            : null;
        var algorithms = (root as JsonObject)?["algorithms"];
        IEnumerable<JsonNode?> entries = algorithms is JsonArray list ? list : new[] { algorithms };
        return entries
            .Select(entry => (entry as JsonObject)?["sweep"])
            .OfType<JsonObject>()
            .Select(sweep => sweep.Select(parameter => parameter.Key).ToList())
            .DistinctBy(keys => string.Join(' ', keys));
    }

    private static IEnumerable<Sweep> Find(IEnumerable<string> labels, List<string> keys)
    {
        // A value ends where the next "key=" begins, so a sweep of more keys does not match.
        var values = string.Join(' ', keys.Select(key => $"{Regex.Escape(key)}=([^=]*)"));
        var pattern = new Regex($@"^(?<name>.*)\[{values}\](?<name>.*)$");
        var matches = labels.Select(label => pattern.Match(label)).Where(match => match.Success);
        foreach (var members in matches.GroupBy(match => string.Concat(match.Groups["name"].Captures)))
        {
            var parameters = keys.Select(
                (key, k) => new SweptParameter(key, [.. members.Select(match => match.Groups[k + 1].Value)])
            );
            var varied = parameters.Where(parameter => parameter.Values.Count > 1);
            yield return new(members.Key, [.. members.Select(match => match.Value)], [.. varied]);
        }
    }
}
