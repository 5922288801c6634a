using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Recipes;

/// <summary>Lays a recipe over the one that it extends.</summary>
internal static class Extension
{
    private static readonly string[] MergedByKey = ["parameters", "shared", "recipes", "population"];
    private static readonly string[] Verbs = ["replace", "remove", "before", "after"];

    /// <exception cref="InputException">A change is malformed, or names no step.</exception>
    public static Setting Apply(Recipe parent, Recipe child)
    {
        var root = child.Root.Without("extends", "changes");
        foreach (var (key, inherited) in parent.Root.Without("name", "description", "notes").Entries!)
        {
            var own = root[key.Text!];
            var merges =
                own is { Entries: not null } && MergedByKey.Contains(key.Text, StringComparer.OrdinalIgnoreCase);
            root = root.With(key.Text!, merges ? Merge(inherited, own!) : own ?? inherited);
        }

        root = (child.Root["changes"]?.AsList ?? []).Aggregate(root, Change);
        return WithoutOrphans(root, child);
    }

    public static Setting Merge(Setting? under, Setting over) =>
        under?.Entries is null
            ? over
            : over with
            {
                Entries = [.. under.Entries.Where(entry => over[entry.Key.Text!] is null), .. over.Entries!],
            };

    // What the parent defined for steps that are gone would be refused as unused. What the child defines still is.
    private static Setting WithoutOrphans(Setting root, Recipe child)
    {
        foreach (var section in (string[])["shared", "parameters"])
        {
            string[] orphans =
            [
                .. new Recipe("", root).Unused(section).Where(name => child.Root[section]?[name] is null),
            ];
            if (orphans.Length > 0)
            {
                return WithoutOrphans(root.With(section, root[section]!.Without(orphans)), child);
            }
        }

        return root;
    }

    private static Setting Change(Setting root, Setting change)
    {
        if (
            Array.FindAll(Verbs, verb => change[verb] is not null) is not [var verb]
            || change[verb]!.Text is not { } label
        )
        {
            throw new InputException(
                change.Location,
                "A change is { replace: LABEL, with: STEPS }, { remove: LABEL }, or { before: LABEL, add: STEPS } "
                    + "or the same with 'after'."
            );
        }

        var stepsKey = verb switch
        {
            "replace" => "with",
            "remove" => null,
            _ => "add",
        };
        var faults = new Faults();
        KeyChecker.Check(change, stepsKey is null ? [verb] : [verb, stepsKey], "this change", faults);
        if (stepsKey is not null && change[stepsKey] is null)
        {
            faults.Add(change.Location, $"'{verb}' needs '{stepsKey}', with one step or a list of them.");
        }

        var labels = root.Without("recipes").Descendants().Select(LabelOf).OfType<string>().ToList();
        root = labels.Contains(label, StringComparer.OrdinalIgnoreCase) ? root : LabelledByName(root, label, labels);
        if (!labels.Contains(label, StringComparer.OrdinalIgnoreCase))
        {
            var hint =
                labels.Count > 0 ? Spelling.Suggest(label, labels) : " None of its steps has one: give 'steps' anew.";
            faults.Add(
                change[verb]!.Location,
                $"The recipe that this extends has no step with the label '{label}'.{hint}"
            );
        }

        faults.ThrowIfAny();
        var given = stepsKey is null ? [] : change[stepsKey]!.AsList;
        var changed = Rewrite(
            root.Without("recipes"),
            label,
            step =>
                verb switch
                {
                    "before" => [.. given, step],
                    "after" => [step, .. given],
                    "replace" => [.. given.Select(added => Relabelled(added, step))],
                    _ => [],
                }
        );
        return root["recipes"] is { } locals ? changed.With("recipes", locals) : changed;
    }

    /// <summary>
    /// An outermost step without a label answers to its component's name, if no other does. This adds those names to
    /// the labels, and labels the step that is meant.
    /// </summary>
    private static Setting LabelledByName(Setting root, string label, List<string> labels)
    {
        static string? NameOf(Setting step) =>
            step["label"] is null && step.AsNode["use"]?.Text is [not '$', ..] name ? name : null;

        string[] lists = [.. ((string[])["start", "steps"]).Where(key => root[key] is not null)];
        var names = lists.SelectMany(key => root[key]!.AsList).Select(NameOf).OfType<string>().ToList();
        labels.AddRange(names.Where(name => names.Count(other => Settings.SameKey(other, name)) == 1));
        Setting Labelled(Setting step) =>
            Settings.SameKey(NameOf(step), label)
                ? step.AsNode.With("label", new Setting(step.Location) { Text = label })
                : step;

        return lists.Aggregate(
            root,
            (recipe, key) =>
                recipe.With(key, new Setting(root[key]!.Location) { Items = [.. root[key]!.AsList.Select(Labelled)] })
        );
    }

    private static string? LabelOf(Setting node) => node["use"] is null ? null : node["label"]?.Text;

    // A replacement inherits the label, so that a further recipe can change it in turn.
    private static Setting Relabelled(Setting added, Setting replaced) =>
        added.Text is ['$', ..] || added["label"] is not null || added.Items is not null
            ? added
            : added.AsNode.With("label", replaced["label"]!);

    private static Setting Rewrite(Setting node, string label, Func<Setting, Setting[]> edit)
    {
        bool IsMeant(Setting step) => Settings.SameKey(LabelOf(step), label);

        return IsMeant(node) ? new Setting(node.Location) { Items = edit(node) }
            : node.Items is { } items
                ? node with
                {
                    Items = [.. items.SelectMany(item => IsMeant(item) ? edit(item) : [Rewrite(item, label, edit)])],
                }
            : node.MapChildren(child => Rewrite(child, label, edit));
    }
}
