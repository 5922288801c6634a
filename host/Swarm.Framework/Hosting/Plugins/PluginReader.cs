using System.Reflection;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Plugins;

/// <summary>Loads one plugin with its own dependencies. A plugin that fails adds nothing, and harms no other.</summary>
internal static class PluginReader
{
    /// <summary>
    /// Loads plugins that are to work together, in their order. The time goes to loading types and compiling, which two
    /// threads can share.
    /// </summary>
    public static List<Plugin> LoadAll(IReadOnlyList<PluginFiles> found)
    {
        var plugins = new Plugin?[found.Count];
        var next = -1;
        void Work()
        {
            for (int k; (k = Interlocked.Increment(ref next)) < plugins.Length;)
            {
                plugins[k] = Load(found[k]);
            }
        }

        // One plain thread: the thread pool takes longer to start than it would save.
        var second = new Thread(Work);
        second.Start();
        Work();
        second.Join();
        List<Plugin> loaded = [.. plugins.OfType<Plugin>()];
        RequirementCheck.Enforce(loaded);
        return loaded;
    }

    /// <summary>Returns null for a DLL that is no plugin, such as a dependency that lies beside one.</summary>
    public static Plugin? Load(PluginFiles files, bool inMemory = false)
    {
        var plugin = new Plugin(files.Name, files.Path, files.Origin) { Replaces = files.Replaces };
        if (files.Assembly is not null)
        {
            try
            {
                if (PluginAssembly.Load(files.Assembly, inMemory) is { } assembly)
                {
                    Register(plugin, assembly);
                }
                else if (files.Recipes.Count == 0)
                {
                    return null;
                }
            }
            catch (Exception error)
            {
                plugin.Fail(Cause(error));
                return plugin;
            }
        }

        foreach (var path in files.Recipes)
        {
            try
            {
                var recipe = Recipe.Read(path, new Faults());
                var entry = CatalogueEntry.Of(recipe, plugin);
                foreach (var requirement in Requirement.Of(recipe))
                {
                    plugin.Requirements.Add((requirement, entry));
                }

                plugin.Components.Add(entry);
            }
            catch (InputException error)
            {
                plugin.Failures.AddRange(error.Faults);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                plugin.Failures.Add(new InputFault(new SourceLocation(path), error.Message));
            }
        }

        return plugin;
    }

    /// <summary>Takes the components and services of a loaded assembly, all or none.</summary>
    public static void Register(Plugin plugin, Assembly assembly)
    {
        foreach (var requirement in Requirement.Of(assembly, new SourceLocation(plugin.Path)))
        {
            plugin.Requirements.Add((requirement, null));
        }

        var registry = new PluginRegistry();
        foreach (var type in assembly.GetTypes().Where(type => !type.IsAbstract))
        {
            if (type.IsAssignableTo(typeof(IPlugin)))
            {
                ((IPlugin)Activator.CreateInstance(type)!).Register(registry);
            }

            if (type.IsDefined(typeof(ComponentAttribute), inherit: false))
            {
                registry.Add(type);
            }
        }

        plugin.Components.AddRange([
            .. registry.Components.Select(component =>
                CatalogueEntry.Of(component.Type, component.Declaration, component.Arguments, plugin)
            ),
        ]);
        plugin.Services = registry.Services;
        plugin.Assembly = assembly;
    }

    private static string Cause(Exception error) =>
        error switch
        {
            InputException or IOException or UnauthorizedAccessException => error.Message,
            ReflectionTypeLoadException { LoaderExceptions: [{ } first, ..] } => first.Message,
            _ => $"It threw {error.GetBaseException().GetType().Name} while registering: "
                + $"{error.GetBaseException().Message}",
        };
}
