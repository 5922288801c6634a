using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Plugins;

namespace Swarm.Hosting.Composition;

/// <summary>
/// Checks settings against the declared options and the catalogue, and makes blueprints of them. It goes on after a
/// fault.
/// </summary>
internal sealed class Binder(Catalogue catalogue, BindingScope scope, Faults faults)
{
    public const int MaxValues = 100_000;

    private const int MaxDepth = 2 * YamlReader.MaxDepth;

    private readonly ValueReader _values = new(scope);
    private readonly Dictionary<string, SharedBlueprint> _shared = new(StringComparer.OrdinalIgnoreCase);
    private string? _label;
    private Plugin? _authorOfDefault;
    private int _depth;
    private int _bound;

    /// <summary>The shared components that were used, by name.</summary>
    public IReadOnlyDictionary<string, SharedBlueprint> Shared => _shared;

    /// <summary>
    /// Reads a record that holds no components, such as the top of an experiment file. Faulty options keep their
    /// initial values.
    /// </summary>
    public T Read<T>(Setting setting, string owner)
    {
        var options = BindOptions(setting, typeof(T), owner)
            .Options.Where(option => option.Value != Blueprint.Faulty)
            .ToList();
        using var composer = new Composer(null!);
        return (T)new OptionsBlueprint(typeof(T), options).Build(composer);
    }

    public Blueprint Bind(Setting setting, Type type, OptionInfo? option = null)
    {
        if (++_bound > MaxValues || _depth >= MaxDepth)
        {
            _bound = MaxValues;
            faults.Add(
                new SourceLocation(setting.Location.File),
                $"With its parameters filled in, this refers to itself or holds more than {MaxValues} values."
            );
            return Blueprint.Faulty;
        }

        _depth++;
        var blueprint = faults.Try(setting.Location, () => BindAny(setting, type, option));
        _depth--;
        return blueprint ?? Blueprint.Faulty;
    }

    public ComponentBlueprint BindComponent(CatalogueEntry entry, Setting options)
    {
        var owner = $"the {entry.Role.Noun} '{entry.Name}'";
        if (entry.Role != Role.Step)
        {
            return new ComponentBlueprint(entry, BindOptionsOf(entry, options, owner), options.Location);
        }

        // A label covers the steps below it. An innermost step without one is called after its first part.
        var (outer, label) = (_label, options["label"]?.Text);
        _label = label ?? outer;
        var bound = BindOptionsOf(entry, options.Without("label"), owner);
        _label = outer;
        var parts = bound?.Components().ToList() ?? [];
        if (label is null && outer is null && parts.All(part => part.Entry.Role != Role.Step))
        {
            label = parts.Count > 0 ? $"{entry.Name}: {parts[0].Entry.Name}" : entry.Name;
        }

        return new ComponentBlueprint(entry, bound, options.Location) { Label = label };
    }

    public OptionsBlueprint BindOptions(Setting setting, Type record, string owner)
    {
        var options = OptionInfo.Of(record);
        KeyChecker.Check(setting, [.. options.Select(option => option.Name)], owner, faults);
        var bound = new List<BoundOption>();
        foreach (var option in options)
        {
            var fallback = option.Declaration.Default is { } text ? YamlReader.ReadValue(text, setting.Location) : null;
            if ((setting[option.Name] ?? fallback) is { } given)
            {
                var value = ReferenceEquals(given, fallback)
                    ? BindDefault(given, option)
                    : Bind(given, option.Type, option);
                var isDefault =
                    ReferenceEquals(given, fallback)
                    || (
                        fallback is null
                            ? !option.Required
                                && value is ValueBlueprint { Value: { } plain }
                                && plain.Equals(option.Initial)
                            : JsonNode.DeepEquals(
                                value.ToJson(),
                                new Binder(catalogue, scope, new Faults()).BindDefault(fallback, option).ToJson()
                            )
                    );
                bound.Add(new BoundOption(option, value, given.Location, isDefault));
            }
            else if (option.Required && (setting.Entries is not null || setting.IsEmpty))
            {
                faults.Add(
                    setting.Location,
                    $"'{option.Name}' is missing from {owner}. {option.Declaration.Description}"
                );
            }
        }

        return new OptionsBlueprint(record, bound);
    }

    private Blueprint BindDefault(Setting setting, OptionInfo option)
    {
        // The host's own records have no plugin, and their defaults name built-in components.
        var outer = _authorOfDefault;
        _authorOfDefault =
            catalogue.Plugins.FirstOrDefault(plugin => plugin.Assembly == option.Property.Module.Assembly)
            ?? catalogue.Plugins.FirstOrDefault(plugin => plugin.Origin == PluginFinder.BuiltIn);
        var bound = Bind(setting, option.Type, option);
        _authorOfDefault = outer;
        return bound;
    }

    private OptionsBlueprint? BindOptionsOf(CatalogueEntry entry, Setting options, string owner)
    {
        if (entry.OptionsType is not null)
        {
            return BindOptions(options, entry.OptionsType, owner);
        }

        KeyChecker.Check(options, [], owner, faults);
        return null;
    }

    private Blueprint BindAny(Setting setting, Type type, OptionInfo? option)
    {
        if (type == typeof(Setting))
        {
            return new ValueBlueprint(setting, setting.ToJson());
        }

        var reference = scope.Parameters is not null && setting.Text is ['$', .. var rest] ? rest : null;
        if (reference is not null && scope.Parameters!.TryGetValue(reference, out var value))
        {
            return Bind(value, type, option);
        }

        if (type.IsArray)
        {
            var itemType = type.GetElementType()!;
            return new ArrayBlueprint(itemType, [.. setting.AsList.Select(item => Bind(item, itemType, option))]);
        }

        if (Role.Of(type) is { } role)
        {
            var node =
                reference is not null && scope.Shared.ContainsKey(reference)
                    ? BindShared(reference, role)
                    : BindNode(setting, role, option);
            return type == typeof(Control) && scope.WrapControl is { } wrap ? wrap(setting, node) : node;
        }

        return OptionInfo.Of(type).Count > 0
            ? BindOptions(setting, type, $"'{option?.Name}'")
            : _values.Read(setting, type, option);
    }

    private SharedBlueprint BindShared(string name, Role role)
    {
        if (!_shared.TryGetValue(name, out var shared))
        {
            _shared[name] = shared = new SharedBlueprint(name, role, Bind(scope.Shared[name], role.Contract));
        }

        return shared.Role == role
            ? shared
            : throw new InputException(
                $"'${name}' is {shared.Role.WithArticle}, but {role.WithArticle} is needed here."
            );
    }

    private Blueprint BindNode(Setting setting, Role role, OptionInfo? option)
    {
        if (role.Contract == typeof(Control) && setting.Text is { } text && !IsControlName(text))
        {
            if (NumberReader.IsPlain(text, out var number))
            {
                ValueReader.CheckRange(number, setting, option);
            }

            return _values.Numbers.ReadControl(setting);
        }

        var node = setting.AsNode;
        var use = node["use"] ?? throw new InputException(KeyChecker.WhyNoUse(node, role));
        if (scope.Parameters is { } parameters && use.Text is ['$', .. var name])
        {
            use =
                parameters.GetValueOrDefault(name)
                ?? throw new InputException(
                    use.Location,
                    $"Unknown parameter '${name}'.{Spelling.Suggest(name, parameters.Keys.Concat(scope.Shared.Keys))}"
                );
        }

        var author = _authorOfDefault ?? catalogue.AuthorOf(use.Location.File);
        var entry = faults.Try(
            use.Location,
            () =>
                catalogue.Find(
                    role,
                    use.Text ?? throw new InputException($"'use' needs a name, but has {use.Kind}."),
                    author
                )
        );
        return entry is null ? Blueprint.Faulty
            : entry.Type is null ? throw new InputException($"The recipe '{entry.Name}' cannot be part of another.")
            : BindComponent(entry, node.Without("use"));
    }

    // A word is a control's name, right or misspelt, unless a formula knows it.
    private bool IsControlName(string text) =>
        catalogue.Named(text).Any()
        || (
            text.Length > 0
            && char.IsAsciiLetter(text[0])
            && text.All(c => char.IsAsciiLetter(c) || c == '-')
            && !text.Split('-')
                .All(word => word.ToUpperInvariant() is "TAU" or "T" or "N" or "D" or "BUDGET" or "PI" or "E")
        );
}
