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

    private readonly ValueReader _values = new(scope, faults);
    private readonly Dictionary<string, SharedBlueprint> _shared = new(StringComparer.OrdinalIgnoreCase);
    private string? _label = scope.Label;
    private string? _holder;
    private CatalogueEntry? _user;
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
        if (entry.Resizes && _holder is not null)
        {
            faults.Add(options.Location, $"'{entry.Name}' renumbers the members, so it cannot stand inside {_holder}.");
        }

        if (entry.Role != Role.Step)
        {
            return new ComponentBlueprint(entry, BindOptionsOf(entry, options, owner), options.Location);
        }

        // A label covers the steps below it. An innermost step without one is called after its first part.
        var (outer, label) = (_label, options["label"]?.Text);
        if (options["label"] is { Text: null, IsEmpty: false } odd)
        {
            faults.Warn(odd.Location, $"A label is one name, so {odd.Kind} is passed over.");
        }

        _label = label ?? outer;
        var bound = BindOptionsOf(entry, options.Without("label"), owner);
        _label = outer;
        if (label is null && outer is null && (bound is null || !HoldsSteps(bound)))
        {
            label = (bound?.Descendants().FirstOrDefault(part => part is InnerBlueprint or ComponentBlueprint)) switch
            {
                InnerBlueprint inner => $"{entry.Name}: {inner.Name}",
                ComponentBlueprint part => $"{entry.Name}: {part.Entry.Name}",
                _ => entry.Name,
            };
        }

        return new ComponentBlueprint(entry, bound, options.Location) { Label = label };
    }

    public OptionsBlueprint BindOptions(Setting setting, Type record, string owner)
    {
        var options = OptionInfo.Of(record);
        setting = KeyChecker.Respell(setting, options);
        KeyChecker.Check(setting, [.. options.Select(option => option.Name)], owner, faults);
        var bound = new List<BoundOption>();
        foreach (var option in options)
        {
            var fallback = option.Declaration.Default is { } text ? YamlReader.ReadValue(text, setting.Location) : null;
            // An optional text that is left empty counts as absent.
            var written =
                setting[option.Name] is { IsEmpty: true }
                && option is { Required: false }
                && option.Type == typeof(string)
                    ? null
                    : setting[option.Name];
            if ((written ?? fallback) is { } given)
            {
                var outer = _holder;
                _holder = option.Declaration.HoldsMembers ? owner : outer;
                var value = ReferenceEquals(given, fallback)
                    ? BindDefault(given, option)
                    : Bind(given, option.BuiltType, option);
                _holder = outer;
                var isDefault = new Lazy<bool>(() =>
                    ReferenceEquals(given, fallback) || IsDefault(value, option, fallback)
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

    private bool IsDefault(Blueprint value, OptionInfo option, Setting? fallback) =>
        fallback is null
            ? !option.Required && value is ValueBlueprint { Value: { } plain } && plain.Equals(option.Initial)
            : JsonNode.DeepEquals(
                value.ToJson(),
                new Binder(catalogue, scope with { Usage = new() }, new Faults()).BindDefault(fallback, option).ToJson()
            );

    private Blueprint BindDefault(Setting setting, OptionInfo option)
    {
        // The host's own records have no plugin, and their defaults name built-in components.
        var outer = _authorOfDefault;
        _authorOfDefault = catalogue.Plugins.FirstOrDefault(plugin =>
            plugin.Assembly == option.Property.Module.Assembly
        ) ?? catalogue.Plugins.FirstOrDefault(plugin => plugin.Origin == PluginFinder.BuiltIn);
        var bound = Bind(setting, option.BuiltType, option);
        _authorOfDefault = outer;
        return bound;
    }

    private OptionsBlueprint? BindOptionsOf(CatalogueEntry entry, Setting options, string owner)
    {
        if (entry.OptionsType is not null)
        {
            var outer = _user;
            _user = entry;
            var bound = BindOptions(options, entry.OptionsType, owner);
            _user = outer;
            return bound;
        }

        KeyChecker.Check(options, [], owner, faults);
        return null;
    }

    private Blueprint BindAny(Setting setting, Type type, OptionInfo? option)
    {
        if (type == typeof(Setting))
        {
            var filled = new Parameters(scope).FillIn(setting);
            return new ValueBlueprint(filled, filled.ToJson());
        }

        var reference = scope.Parameters is not null && setting.Text is ['$', .. var rest] ? rest : null;
        if (reference is not null && scope.Parameters!.TryGetValue(reference, out var value))
        {
            return Bind(value, type, option);
        }

        if (OptionInfo.ProductOf(type) is { } product)
        {
            var each = BindAny(setting, product, option);
            return Adapters.Factory(
                product,
                catalogue.IsFirstRelease ? new AdaptedBlueprint(each, composer => composer.Once(each)) : each
            );
        }

        if (type == typeof(InnerAlgorithm))
        {
            return new InnerBlueprint(setting, catalogue, scope, faults);
        }

        if (OptionInfo.ValuesOf(type) is { } values)
        {
            return setting.Entries is not null || setting.IsEmpty
                ? new MappingBlueprint(
                    values,
                    [.. (setting.Entries ?? []).Select(entry => (entry.Key.Text!, Bind(entry.Value, values, option)))]
                )
                : throw new InputException(
                    $"Expected names with values for '{option?.Name}', but found {setting.Kind}."
                );
        }

        if (type.IsArray)
        {
            var itemType = type.GetElementType()!;
            var items = Role.Of(itemType) is null ? setting.AsList : setting.AsList.SelectMany(Spliced);
            return new ArrayBlueprint(itemType, [.. items.Select(item => Bind(item, itemType, option))]);
        }

        type = type == typeof(Component) ? GuideOrControl(setting, reference) : type;
        if (Role.Of(type) is { } role)
        {
            var isShared = reference is not null && scope.Shared.ContainsKey(reference);
            return Adapt(
                isShared ? BindShared(reference!, role) : BindNode(setting, role, option),
                setting,
                type,
                option
            );
        }

        return OptionInfo.Of(type).Count > 0
            ? BindOptions(setting, type, $"'{option?.Name}'")
            : _values.Read(setting, type, option);
    }

    // Among components, a parameter that is a list stands for all its items. An empty one leaves an optional step out.
    private IReadOnlyList<Setting> Spliced(Setting item) =>
        item.Text is ['$', .. var name] && scope.Parameters?.GetValueOrDefault(name)?.Items is { } items
            ? items
            : [item];

    // The steps of an inner algorithm count as one part of the step that runs it.
    private static bool HoldsSteps(Blueprint part) =>
        part is not InnerBlueprint
        && (part is ComponentBlueprint component && component.Entry.Role == Role.Step || part.Children.Any(HoldsSteps));

    private static bool NeedsMember(Type? type) =>
        type is not null
        && (
            type.IsAssignableTo(typeof(MemberControl))
            || (
                type.IsAssignableTo(typeof(ILearner))
                && !type.IsAssignableTo(typeof(Schedule))
                && type.IsAssignableTo(typeof(Control))
            )
        );

    private Type GuideOrControl(Setting setting, string? reference)
    {
        var node = reference is not null && scope.Shared.TryGetValue(reference, out var shared) ? shared : setting;
        var name = new Parameters(scope).FillIn(node.AsNode["use"] ?? node).Text ?? "";
        bool Is(Type role) => catalogue.Named(name).Any(entry => entry.Role.Contract == role);
        if (Is(typeof(Guide)) || Is(typeof(Control)) || !IsControlName(name))
        {
            return Is(typeof(Guide)) ? typeof(Guide) : typeof(Control);
        }

        var names = catalogue.Entries.Where(entry =>
            entry.Role.Contract == typeof(Guide) || entry.Role.Contract == typeof(Control)
        );
        throw new InputException(
            $"Unknown guide or control '{name}'.{Spelling.Suggest(name, names.Select(entry => entry.Name))}"
        );
    }

    private Blueprint Adapt(Blueprint node, Setting setting, Type type, OptionInfo? option)
    {
        if (type == typeof(Guide))
        {
            // Tests hold the built-in components to Guide.For, so they do without the guard and its cost.
            return node is SharedBlueprint || _user is { Plugin.Origin: not PluginFinder.BuiltIn }
                ? Adapters.Guarded(node)
                : node;
        }

        // An option that asks for a narrower kind of guide works on that very instance, so it gets no guard.
        if (
            type.IsSubclassOf(typeof(Guide))
            && node.Components().FirstOrDefault()?.Entry is { } given
            && !type.IsAssignableFrom(given.Type)
        )
        {
            var fitting = catalogue
                .Entries.Where(entry => type.IsAssignableFrom(entry.Type))
                .Select(entry => entry.Name);
            throw new InputException(
                $"'{option?.Name}' takes only {string.Join(" or ", fitting)}, but has '{given.Name}'."
            );
        }

        if (!type.IsAssignableTo(typeof(Control)))
        {
            return node;
        }

        if (
            type == typeof(Schedule)
            && node.Components().FirstOrDefault(part => NeedsMember(part.Entry.Type)) is { } misfit
        )
        {
            throw new InputException(
                $"'{option?.Name}' is one number for all members, but '{misfit.Entry.Name}' gives each member its "
                    + "own or learns from each one's result. Use a number, a formula or a schedule such as 'linear'."
            );
        }

        ControlRange.WarnIfOutside(node, option, faults);
        var control = scope.WrapControl?.Invoke(setting, node) ?? node;
        var name = $"{_user?.Name}.{option?.Name}";
        var listed = NumberReader.IsPlain(setting.Text, out _)
            ? control
            : new AdaptedBlueprint(control, composer => composer.Listed(name, (Control)control.Build(composer)!));
        return type == typeof(Schedule) ? Adapters.ForAll(listed) : listed;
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
            return _values.Numbers.ReadControl(setting, option);
        }

        var node = setting.AsNode;
        var use = node["use"] ?? throw new InputException(KeyChecker.WhyNoUse(node, role));
        if (scope.Parameters is { } parameters && use.Text is ['$', .. var name])
        {
            use = parameters.GetValueOrDefault(name)
                ?? throw new InputException(
                    use.Location,
                    $"Unknown parameter '${name}'.{Spelling.Suggest(name, parameters.Keys.Concat(scope.Shared.Keys))}"
                );
        }

        var author = _authorOfDefault ?? catalogue.AuthorOf(use.Location.File);
        var entry = faults.Try(use.Location, () =>
            catalogue.Find(
                role,
                use.Text ?? throw new InputException($"'use' needs a name, but has {use.Kind}."),
                author
            )
        );
        return entry is null ? Blueprint.Faulty
            : entry.Type is null
                ? throw new InputException(
                    $"The recipe '{entry.Name}' cannot be part of another. Use it in a 'run' step."
                )
            : BindComponent(entry, node.Without("use"));
    }

    // A word is a control's name, right or misspelt, unless a formula knows it.
    private bool IsControlName(string text) =>
        !text.Split('-').All(NumberReader.Names.Contains)
        && text.Length > 0
        && !NumberReader.IsPlain(text, out _)
        && (
            text.All(c => char.IsAsciiLetter(c) || c == '-') && char.IsAsciiLetter(text[0])
            || catalogue.Named(text).Any(entry => entry.Role.Contract == typeof(Control))
        );
}
