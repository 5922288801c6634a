using System.Globalization;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;

namespace Swarm.Studies.Ablation;

/// <summary>A recipe with one part removed or neutralised.</summary>
/// <param name="Change">What was done, in a few words.</param>
/// <param name="Line">Where the part stands in the original file.</param>
/// <param name="Root">The whole changed recipe.</param>
internal sealed record Edit(string Change, int Line, Setting Root);

/// <summary>
/// Finds the parts of a recipe by the declared types of its components' options, so it serves any plugin. It drops an
/// item from a list, gives everyone one group's treatment, freezes a control at its mean, or returns a choice of
/// component to its default.
/// </summary>
internal sealed class RecipeEditor(Catalogue catalogue, Recipe recipe, Func<Setting, double?> meanOf)
{
    private readonly List<Edit> _edits = [];
    private readonly HashSet<string> _visitedShared = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Puts a replacement in a setting's place, or with null removes it, and returns the whole recipe.
    /// </summary>
    private delegate Setting Place(Setting? replacement);

    public IReadOnlyList<Edit> Edits()
    {
        VisitOptions(recipe.Root, OptionInfo.Of(typeof(RecipeFile)), replacement => replacement!);
        return _edits;
    }

    // What only the removed part used must go too, since a recipe may not define what it never uses.
    private static Setting Prune(Setting root)
    {
        foreach (var section in (string[])["shared", "parameters"])
        {
            if (new Recipe("", root).Unused(section) is { Count: > 0 } unused)
            {
                var rest = root[section]!.Without([.. unused]);
                return Prune(rest.Entries!.Count > 0 ? root.With(section, rest) : root.Without(section));
            }
        }

        return root;
    }

    private void Add(string change, Setting part, Setting root) =>
        _edits.Add(new Edit(change, part.Location.Line, Prune(root)));

    private Setting Resolve(Setting setting) =>
        setting.Text is ['$', .. var name] && recipe.Root["parameters"]?[name] is { } value ? Resolve(value) : setting;

    private void Visit(Setting written, Type type, string name, Place place)
    {
        var setting = Resolve(written);
        if (type.IsArray)
        {
            VisitList(setting, type.GetElementType()!, name, place);
        }
        else if (
            setting.Text is ['$', .. var key]
            && recipe.Root["shared"] is { } shared
            && shared[key] is { } definition
        )
        {
            if (_visitedShared.Add(key))
            {
                Visit(definition, type, key, replacement => recipe.Root.With("shared", shared.With(key, replacement!)));
            }
        }
        else if (type == typeof(Control))
        {
            if (meanOf(setting) is { } mean && mean.ToString("G3", CultureInfo.InvariantCulture) is var text)
            {
                Add($"{name} fixed at {text}", setting, place(new Setting(setting.Location) { Text = text }));
            }
        }
        else
        {
            var options = Role.Of(type) is { } role
                ? catalogue.Find(role, NameOf(setting)).Options
                : OptionInfo.Of(type);
            VisitOptions(setting, options, place);
        }
    }

    private void VisitList(Setting list, Type itemType, string name, Place place)
    {
        var items = list.AsList;
        var holdsParts =
            itemType != typeof(Control) && (Role.Of(itemType) is not null || OptionInfo.Of(itemType).Count > 0);
        foreach (var (index, item) in items.Index())
        {
            Setting PlaceItem(Setting? replacement)
            {
                var inserted =
                    replacement is null ? []
                    : itemType.IsArray ? [replacement]
                    : replacement.Items ?? [replacement];
                return place(
                    new Setting(list.Location) { Items = [.. items.Take(index), .. inserted, .. items.Skip(index + 1)] }
                );
            }

            // Dropping an only item is the same as dropping what holds it.
            if (holdsParts && (items.Count > 1 || name == "start"))
            {
                Add($"no {Describe(item, name)}", item, PlaceItem(null));
            }

            Visit(item, itemType, name, PlaceItem);
        }
    }

    private void VisitOptions(Setting node, IReadOnlyList<OptionInfo> options, Place place)
    {
        foreach (var option in options.Where(option => option.Type != typeof(Setting)))
        {
            if (node[option.Name] is not { } value)
            {
                continue;
            }

            var isChoice = option.Type != typeof(Control) && Role.Of(option.Type) is not null;
            if (
                isChoice
                && (
                    option.Declaration.Default
                    ?? (option.Type == typeof(ConstraintHandler) ? "feasibility-rules" : null)
                )
                    is { } plain
            )
            {
                Add(
                    $"{option.Name}: {NameOf(YamlReader.ReadValue(plain, value.Location))} for {NameOf(value)}",
                    value,
                    place(node.Without(option.Name))
                );
            }

            if (
                node["by"] is { } split
                && (option.Type == typeof(Step[][]) || option.Type == typeof(Variation[][]) || option.Name == "each")
            )
            {
                var lists = option.Name == "each" ? [value] : Resolve(value).AsList;
                foreach (var (index, list) in lists.Select(Resolve).Index().Where(group => group.Item.AsList.Count > 0))
                {
                    Add(
                        option.Name == "each" ? $"no {NameOf(split)}" : $"all as group {index + 1} of {NameOf(split)}",
                        list,
                        place(list)
                    );
                }
            }

            Visit(value, option.Type, option.Name, replacement =>
                place(replacement is null ? node.Without(option.Name) : node.With(option.Name, replacement))
            );
        }
    }

    private string NameOf(Setting node) => Resolve(Resolve(node).AsNode["use"] ?? node).ToInline().TrimStart('$');

    // A part is called by its label or, where its own name says little, by what it holds. One of several things must
    // not name the whole, since that may be removed alone too.
    private string Describe(Setting written, string list)
    {
        var part = Resolve(written);
        if (part["label"]?.Text is { } label)
        {
            return label;
        }

        if (part.Entries is not null && part["use"] is null)
        {
            var first = part.Entries.Take(1).Select(entry => $"{entry.Key.Text} {NameOf(entry.Value)}");
            return $"{list.TrimEnd('s')} {first.FirstOrDefault()}".TrimEnd();
        }

        if (part["by"] is { } by && (part["groups"] ?? part["each"]) is not null)
        {
            return $"{NameOf(part)} {NameOf(by)}";
        }

        var inner = part["search"] ?? part["with"] ?? part["steps"];
        return (inner is null ? [] : Resolve(inner).AsList) switch
        {
            [] => NameOf(part),
            [var only] => Describe(only, list),
            var several => $"{NameOf(part)} ({Describe(several[0], list)} and {several.Count - 1} more)",
        };
    }
}
