using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Plugins;

/// <summary>Makes a plugin of what an application registers in process.</summary>
internal static class ApplicationPlugin
{
    public static Plugin Of(PluginRegistry registry, IReadOnlyDictionary<string, Setting> recipes)
    {
        // A store notices other code by this file's hash.
        var assembly = registry
            .Components.Select(component => component.Type.Assembly)
            .FirstOrDefault(other => other != typeof(ApplicationPlugin).Assembly);
        var plugin = new Plugin(
            PluginFinder.Application,
            assembly?.Location ?? PluginFinder.Application,
            PluginFinder.Application
        )
        {
            Assembly = assembly,
            Services = registry.Services,
        };
        foreach (var (type, declaration, arguments) in registry.Components)
        {
            plugin.Components.Add(CatalogueEntry.Of(type, declaration, arguments, plugin));
        }

        foreach (var (name, root) in recipes)
        {
            var named = root.Entries is null ? root : root.With("name", new Setting(root.Location) { Text = name });
            plugin.Components.Add(CatalogueEntry.Of(Recipe.Of(root.Location.File, named), plugin));
        }

        return plugin;
    }
}
