using Swarm.Hosting.Plugins;
using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Catalogues;

/// <summary>One name in the catalogue: a component class, or a recipe.</summary>
internal sealed class CatalogueEntry(string name, Role role, string description, Plugin plugin)
{
    public string Name { get; } = name;

    public Role Role { get; } = role;

    public string Description { get; } = description;

    public Plugin Plugin { get; } = plugin;

    public string? Source { get; private init; }

    public bool Withdrawn { get; private init; }

    public bool Resizes { get; private init; }

    /// <summary>Whether it may end its run early. A stranger's component need not have said so.</summary>
    public bool MayFinish
    {
        get => field || Plugin.Origin != PluginFinder.BuiltIn;
        private init;
    }

    /// <summary>The class; null for a recipe.</summary>
    public Type? Type { get; private init; }

    /// <summary>What the plugin gave for the constructor.</summary>
    public object[] Arguments { get; private init; } = [];

    public Recipe? Recipe { get; private init; }

    public string QualifiedName => $"{Plugin.Name}:{Name}";

    /// <summary>The options record that its constructor asks for, if any.</summary>
    public Type? OptionsType =>
        field ??= Type
            ?.GetConstructors()[0]
            .GetParameters()
            .Select(parameter => parameter.ParameterType)
            .FirstOrDefault(type => OptionInfo.Of(type).Count > 0);

    public IReadOnlyList<OptionInfo> Options => OptionsType is null ? [] : OptionInfo.Of(OptionsType);

    public static CatalogueEntry Of(Recipe recipe, Plugin plugin) =>
        new(recipe.Name, Role.Algorithm, recipe.Description, plugin) { Recipe = recipe, Source = recipe.Source };

    public static CatalogueEntry Of(Type type, ComponentAttribute declaration, object[] arguments, Plugin plugin)
    {
        var role =
            Role.Of(type)
            ?? throw new InputException(
                $"The component {type.Name} derives from no role, such as Variation or Problem."
            );
        if (type.GetConstructors().Length != 1)
        {
            throw new InputException($"The component {type.Name} needs exactly one public constructor.");
        }

        if (
            declaration.Name.Length == 0
            || !declaration.Name.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '/' or '_' or '.')
        )
        {
            throw new InputException(
                $"The name '{declaration.Name}' of {type.Name} may hold only letters, digits and - / _ ."
            );
        }

        return new CatalogueEntry(declaration.Name, role, declaration.Description, plugin)
        {
            Type = type,
            Arguments = arguments,
            Source = declaration.Source,
            Withdrawn = declaration.Withdrawn,
            Resizes = declaration.Resizes,
            MayFinish = declaration.Finishes,
        };
    }
}
