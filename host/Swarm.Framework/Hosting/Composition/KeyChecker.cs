using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Composition;

/// <summary>Sees to it that no key of a mapping is ignored.</summary>
internal static class KeyChecker
{
    public static void Check(
        Setting mapping,
        IReadOnlyList<string> valid,
        string owner,
        Faults faults,
        string noun = "key"
    )
    {
        if (mapping.Entries is null && !mapping.IsEmpty)
        {
            faults.Add(mapping.Location, $"Expected keys and values for {owner}, but found {mapping.Kind}.");
        }

        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, value) in mapping.Entries ?? [])
        {
            var name = key.Text!;
            if (!valid.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                faults.Add(key.Location, $"Unknown {noun} '{name}' in {owner}.{Hint(name, value, valid)}");
            }
            else if (!seen.Add(name))
            {
                faults.Add(key.Location, $"The {noun} '{name}' is repeated in another spelling or letter case.");
            }
        }
    }

    /// <summary>
    /// The mapping with its options' usual names in place of aliases, and of TimeLimit or time_limit for time-limit.
    /// </summary>
    public static Setting Respell(Setting mapping, IReadOnlyList<OptionInfo> options)
    {
        Setting Usual(Setting key) =>
            options.FirstOrDefault(option =>
                Settings.SameKey(option.Declaration.Alias, key.Text)
                || Settings.SameName(option.Property.Name, key.Text ?? "")
            )
                is { } option
                ? key with
                {
                    Text = option.Name,
                }
                : key;

        return mapping with
        {
            Entries = mapping.Entries?.Select(entry => KeyValuePair.Create(Usual(entry.Key), entry.Value)).ToList(),
        };
    }

    public static string WhyNoUse(Setting node, Role role) =>
        node.Entries is { } entries
            ? $"'use' is missing: it names the {role.Noun}. The keys here are "
                + $"{string.Join(", ", entries.Take(10).Select(entry => $"'{entry.Key.Text}'"))}."
            : $"Expected {role.WithArticle}, as a name or as {{ use: name, … }}, but found {node.Kind}.";

    private static string Hint(string name, Setting value, IReadOnlyList<string> valid) =>
        value.IsEmpty && name.Length > 0 && char.IsAsciiDigit(name[0])
            ? " Between { }, a comma ends a value: write decimals with a point, and thousands with no separator."
        : value.IsEmpty && name.EndsWith(')') ? " Between { }, a comma ends a value: put the formula in quotes."
        : value.IsEmpty && name.Contains(':', StringComparison.Ordinal) ? " Put a blank after the colon."
        : valid.Count == 0 ? " It takes none."
        : Spelling.Suggest(name, valid);
}
