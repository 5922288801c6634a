using System.Globalization;
using Microsoft.Extensions.Configuration;

namespace Swarm.Hosting.Configuration;

/// <summary>
/// Turns .NET configuration into settings. That knows no lists, only numbered keys, and merges them item by item. Here
/// a list in a later file replaces the earlier one whole, while the environment and arguments may still change one
/// item.
/// </summary>
internal static class SectionReader
{
    private const int LongestList = 100_000;

    /// <summary>Only from the root can it tell one provider from another, and so know files and lines.</summary>
    public static Setting Read(IConfiguration configuration, string path) =>
        configuration is IConfigurationRoot root
            ? Read([.. root.Providers], path, 0)
            : Read([new ChainedConfigurationProvider(new() { Configuration = configuration })], path, 0);

    private static Setting Read(List<IConfigurationProvider> providers, string path, int depth)
    {
        // A list or a single value in a file hides all that came before it.
        var whole = providers.FindLastIndex(provider =>
            provider.TryGet(path, out _) || (IsFile(provider) && IsList(KeysOf([provider], path)))
        );
        providers = providers[Math.Max(0, whole)..];
        var yaml = providers.OfType<YamlProvider>().LastOrDefault(provider => provider.At(path) is not null);
        var keys = KeysOf(providers, path);
        var last = providers.FindLast(provider => provider.TryGet(path, out _));
        var location =
            (keys.Count > 0 || last == yaml ? yaml?.At(path)?.Setting.Location : null)
            ?? new SourceLocation($"configuration {path}".TrimEnd());
        if (depth > YamlReader.MaxDepth)
        {
            throw new InputException(location, $"It is nested deeper than the limit of {YamlReader.MaxDepth} levels.");
        }

        string? text = null;
        last?.TryGet(path, out text);
        var own = new Setting(location) { Text = text is "" ? null : text };
        string PathOf(string key) => path.Length == 0 ? key : ConfigurationPath.Combine(path, key);
        Setting Child(string key) => Read(providers, PathOf(key), depth + 1);
        if (IsList(keys))
        {
            // Some providers leave out an empty item.
            var indices = Enumerable.Range(0, keys.Max(key => int.Parse(key, CultureInfo.InvariantCulture)) + 1);
            return new Setting(location)
            {
                Items = [.. indices.Select(index => Child(index.ToString(CultureInfo.InvariantCulture)))],
            };
        }

        return keys.OrderBy(key => yaml?.At(PathOf(key))?.Order ?? int.MaxValue)
            .Aggregate(keys.Count > 0 ? own.AsNode : own, (node, key) => node.With(key, Child(key)));
    }

    private static bool IsFile(IConfigurationProvider provider) =>
        provider is YamlProvider or FileConfigurationProvider or StreamConfigurationProvider;

    private static bool IsList(List<string> keys) =>
        keys.Count > 0
        && keys.TrueForAll(key =>
            int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index < LongestList
        );

    private static List<string> KeysOf(List<IConfigurationProvider> providers, string path) =>
        [
            .. providers
                .SelectMany(provider => provider.GetChildKeys([], path.Length == 0 ? null : path))
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];
}
