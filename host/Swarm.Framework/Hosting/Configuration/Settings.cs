using System.Text.Json.Nodes;

namespace Swarm.Hosting.Configuration;

/// <summary>Reading and rewriting of settings, which are immutable.</summary>
internal static class Settings
{
    extension(Setting setting)
    {
        /// <summary>The mapping form of a node: a bare name becomes <c>{ use: name }</c>.</summary>
        public Setting AsNode => setting.Text is null ? setting : new Setting(setting.Location).With("use", setting);

        /// <summary>
        /// The folder against which its relative paths are read: that of its file, else the working one.
        /// </summary>
        public string Folder => setting.Location.Line > 0 ? Path.GetDirectoryName(setting.Location.File) ?? "" : "";

        public Setting With(string key, Setting value) =>
            setting with
            {
                Text = null,
                Entries = setting[key] is null
                    ? [.. setting.Entries ?? [], new(new Setting(value.Location) { Text = key }, value)]
                    :
                    [
                        .. setting.Entries!.Select(entry =>
                            SameKey(entry.Key.Text, key) ? new(entry.Key, value) : entry
                        ),
                    ],
            };

        public Setting Without(params string[] keys) =>
            setting with
            {
                Entries = [.. (setting.Entries ?? []).Where(entry => !keys.Any(key => SameKey(entry.Key.Text, key)))],
            };

        /// <summary>The same with each item or value replaced.</summary>
        public Setting MapChildren(Func<Setting, Setting> map) =>
            setting with
            {
                Items = setting.Items?.Select(map).ToList(),
                Entries = setting.Entries?.Select(entry => KeyValuePair.Create(entry.Key, map(entry.Value))).ToList(),
            };

        /// <summary>The same as if it stood in another file.</summary>
        public Setting PlacedIn(string file) =>
            setting.MapChildren(child => child.PlacedIn(file)) with
            {
                Location = setting.Location with { File = file },
            };

        /// <summary>It and all the values below it.</summary>
        public IEnumerable<Setting> Descendants() =>
            (setting.Items ?? setting.Entries?.Select(entry => entry.Value) ?? [])
                .SelectMany(child => child.Descendants())
                .Prepend(setting);

        public JsonNode? ToJson() =>
            setting switch
            {
                { Text: { } text } => JsonValue.Create(text),
                { Items: { } items } => new JsonArray([.. items.Select(item => item.ToJson())]),
                { Entries: { } entries } => new JsonObject(
                    entries.Select(entry => KeyValuePair.Create(entry.Key.Text!, entry.Value.ToJson()))
                ),
                _ => null,
            };

        /// <summary>One line of YAML for people to read. It does not quote.</summary>
        public string ToInline() =>
            setting switch
            {
                { Text: { } text } => text,
                { Items: { } items } => $"[{string.Join(", ", items.Select(item => item.ToInline()))}]",
                { Entries: { } entries } => $"{{ "
                    + $"{string.Join(", ", entries.Select(entry => $"{entry.Key.Text}: {entry.Value.ToInline()}"))} }}",
                _ => "",
            };
    }

    /// <summary>An argument as a setting, so that a fault in it has a place.</summary>
    public static Setting Text(string place, string text) => new(new SourceLocation(place)) { Text = text };

    /// <summary>Whether two names differ only in letter case, hyphens, underscores, blanks, or -ise for -ize.</summary>
    public static bool SameName(string a, string b)
    {
        static string Bare(string name) =>
            name.Replace("-", null)
                .Replace("_", null)
                .Replace(" ", null)
                .Replace("ise", "ize", StringComparison.OrdinalIgnoreCase);

        return SameKey(Bare(a), Bare(b));
    }

    public static bool SameKey(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a name in configuration stands for a file, and not for an entry of the catalogue.</summary>
    public static bool NamesFile(string text) =>
        Path.GetExtension(text).ToUpperInvariant() is ".YAML" or ".YML" or ".JSON";

    /// <summary>The path that a setting gives, relative to the working folder if it is relative at all.</summary>
    public static string PathOf(Setting setting)
    {
        var text = setting.Text!.Replace('\\', '/');
        return Path.Combine(setting.Folder, text.StartsWith("./", StringComparison.Ordinal) ? text[2..] : text);
    }
}
