using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Plugins;

/// <summary>The files of one plugin. It has an assembly, recipes, or both.</summary>
internal sealed record PluginFiles(string Name, string? Assembly, IReadOnlyList<string> Recipes, string Origin)
{
    public string Path => Assembly ?? Recipes[0];

    /// <summary>The main file of the installed plugin in whose place it is loaded, if any.</summary>
    public string? Replaces { get; init; }
}

/// <summary>
/// Finds plugins in the folders that the user chose, and nowhere else: a plugin's own folder, a lone DLL, a lone
/// recipe.
/// </summary>
internal static class PluginFinder
{
    public const string BuiltIn = "built-in";
    public const string User = "user";
    public const string Added = "added";
    public const string Application = "application";

    private const string RecipesFolder = "recipes";

    public static IReadOnlyList<PluginFiles> Find(HostOptions options)
    {
        if (options.PluginFolders.FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing)
        {
            throw new InputException(
                new SourceLocation(missing),
                File.Exists(missing)
                    ? "This is a file. Name the folder that holds it."
                    : "There is no such plugins folder."
            );
        }

        (string? Folder, string Origin)[] folders =
        [
            (options.BuiltInPlugins, BuiltIn),
            (options.UserPlugins, User),
            .. options.PluginFolders.Select(folder => (folder, Added)),
        ];
        var found = folders
            .Where(entry => Directory.Exists(entry.Folder))
            .SelectMany(entry => At(entry.Folder!, entry.Origin))
            .DistinctBy(plugin => plugin.Path)
            .ToList();
        ReplaceInstalled(found);

        // Namesakes get a number, so that a qualified name can still pick one.
        var seen = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. found.Select(plugin =>
                (seen[plugin.Name] = seen.GetValueOrDefault(plugin.Name) + 1) is var count and > 1
                    ? plugin with
                    {
                        Name = $"{plugin.Name}~{count}",
                    }
                    : plugin
            ),
        ];
    }

    /// <summary>The plugins that would work beside some others, which take the place of their namesakes.</summary>
    public static IReadOnlyList<PluginFiles> Besides(HostOptions options, IEnumerable<string> names) =>
        [.. Find(options).ExceptBy(names, plugin => plugin.Name, StringComparer.OrdinalIgnoreCase)];

    /// <summary>What may be plugins in a DLL, a recipe, a plugin's own folder or a folder of plugins.</summary>
    public static IReadOnlyList<PluginFiles> At(string path, string origin)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (!Directory.Exists(path))
        {
            return IsAssembly(path)
                ? [WithRecipes(path, RecipesIn(Path.Combine(Path.GetDirectoryName(path)!, RecipesFolder)), origin)]
                : [Lone(path, origin)];
        }

        // A build's output folder is one plugin, though another may have been dropped beside it.
        var main = MainAssembly(path);
        var own = Directory
            .GetDirectories(path)
            .Order(StringComparer.Ordinal)
            .Where(folder =>
                Path.GetFileName(folder) is not (['.', ..] or "runtimes")
                && (main is null || Path.GetFileName(folder) != RecipesFolder)
            )
            .SelectMany(folder => OwnFolder(folder, origin));
        var assemblies = Files(path)
            .Where(IsAssembly)
            .Select(file =>
                WithRecipes(file, file == main ? RecipesIn(Path.Combine(path, RecipesFolder)) : [], origin)
            );
        return [.. own, .. assemblies, .. RecipesIn(path).Select(file => Lone(file, origin))];
    }

    /// <summary>The build that an author is working on takes the place of the copy that they have installed.</summary>
    private static void ReplaceInstalled(List<PluginFiles> found)
    {
        foreach (var installed in found.FindAll(plugin => plugin.Origin == User))
        {
            var index = found.FindIndex(plugin => plugin.Origin == Added && IsCopyOf(plugin, installed));
            if (index >= 0)
            {
                found[index] = found[index] with { Replaces = installed.Path };
                found.Remove(installed);
            }
        }
    }

    private static bool IsCopyOf(PluginFiles plugin, PluginFiles installed)
    {
        if (plugin.Assembly is not null || installed.Assembly is not null)
        {
            return plugin.Assembly is not null
                && installed.Assembly is not null
                && Settings.SameKey(plugin.Name, installed.Name);
        }

        // Where the user named the very folder of some recipes, each is a plugin under its own name.
        var folder = Path.GetDirectoryName(plugin.Path);
        folder = Path.GetFileName(folder) == RecipesFolder ? Path.GetDirectoryName(folder) : folder;
        return Settings.SameKey(plugin.Name, installed.Name)
            || Settings.SameKey(Path.GetFileName(folder) ?? "", installed.Name);
    }

    private static IEnumerable<PluginFiles> OwnFolder(string folder, string origin)
    {
        var recipes = RecipesOf(folder);
        if (MainAssembly(folder) is { } main)
        {
            return [WithRecipes(main, recipes, origin)];
        }

        var assemblies = Files(folder).Where(IsAssembly).Select(file => WithRecipes(file, [], origin));
        return recipes.Length == 0
            ? assemblies
            : assemblies.Append(new PluginFiles(Path.GetFileName(folder), null, recipes, origin));
    }

    /// <summary>The DLL that has its folder's name, or else the only one that a build left a .deps.json for.</summary>
    private static string? MainAssembly(string folder)
    {
        var assemblies = Files(folder).Where(IsAssembly).ToList();
        return assemblies.Find(file =>
                Settings.SameKey(Path.GetFileNameWithoutExtension(file), Path.GetFileName(folder))
            )
            ?? (
                assemblies.FindAll(file => File.Exists(Path.ChangeExtension(file, ".deps.json"))) is [var only]
                    ? only
                    : null
            );
    }

    private static PluginFiles WithRecipes(string assembly, string[] recipes, string origin) =>
        new(Path.GetFileNameWithoutExtension(assembly), assembly, recipes, origin);

    private static PluginFiles Lone(string recipe, string origin) =>
        new(Path.GetFileNameWithoutExtension(recipe), null, [recipe], origin);

    private static bool IsAssembly(string file) => file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);

    private static string[] RecipesOf(string folder) =>
        [.. RecipesIn(folder), .. RecipesIn(Path.Combine(folder, RecipesFolder))];

    private static string[] RecipesIn(string folder) =>
        [
            .. Files(folder)
                .Where(file =>
                    Settings.NamesFile(file)
                    && !file.EndsWith(".deps.json", StringComparison.OrdinalIgnoreCase)
                    && !file.EndsWith(".runtimeconfig.json", StringComparison.OrdinalIgnoreCase)
                ),
        ];

    // Hidden files are what editors and macOS leave behind. A folder that cannot be read holds nothing for this user.
    private static IEnumerable<string> Files(string folder) =>
        Directory.Exists(folder)
            ? Directory.GetFiles(folder, "*", new EnumerationOptions()).Order(StringComparer.Ordinal)
            : [];
}
