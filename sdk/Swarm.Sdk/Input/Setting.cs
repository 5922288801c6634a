using System.Text.Json.Serialization;

namespace Swarm.Sdk;

/// <summary>
/// A piece of configuration as the user wrote it, with its place: text, a list, a mapping, or nothing.
/// An option of this type suits input with a syntax of its own, such as a formula.
/// </summary>
/// <param name="Location">Where it begins.</param>
public sealed record Setting(SourceLocation Location)
{
    /// <summary>Its text, if it is a single value.</summary>
    public string? Text { get; init; }

    /// <summary>Its items, if it is a list.</summary>
    public IReadOnlyList<Setting>? Items { get; init; }

    /// <summary>Its keys and values in their order, if it is a mapping. Every key has text.</summary>
    public IReadOnlyList<KeyValuePair<Setting, Setting>>? Entries { get; init; }

    /// <summary>
    /// Whether it is digits that follow digits and a comma with no blank, as the 5 in <c>[0,5]</c> does.
    /// </summary>
    [JsonIgnore]
    public bool MayBeDecimals { get; init; }

    /// <summary>Whether it is nothing.</summary>
    [JsonIgnore]
    public bool IsEmpty => this is { Text: null, Items: null, Entries: null };

    /// <summary>The items of a list. A single value counts as a list of one, and nothing as a list of none.</summary>
    [JsonIgnore]
    public IReadOnlyList<Setting> AsList => Items ?? (IsEmpty ? [] : [this]);

    /// <summary>
    /// What it is, for a message that says what was found: its text in quotes, "a list", "a mapping" or "nothing".
    /// </summary>
    [JsonIgnore]
    public string Kind =>
        this switch
        {
            { Text: { } text } => Spelling.Quote(text),
            { Items: not null } => "a list",
            { Entries: not null } => "a mapping",
            _ => "nothing",
        };

    /// <summary>The value of a key in any letter case, or null.</summary>
    public Setting? this[string key] =>
        Entries?.FirstOrDefault(entry => string.Equals(entry.Key.Text, key, StringComparison.OrdinalIgnoreCase)).Value;
}
