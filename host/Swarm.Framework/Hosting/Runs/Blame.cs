using System.Diagnostics;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Plugins;

namespace Swarm.Hosting.Runs;

/// <summary>What a component threw during a run, with its name, its plugin and its place in the recipe.</summary>
internal sealed class ComponentException(string message, Exception inner) : InvalidOperationException(message, inner);

/// <summary>
/// Finds the component that threw from the stack trace, so that a run which throws nothing pays nothing.
/// </summary>
internal static class Blame
{
    /// <summary>Null if none of the blueprint's components was at work.</summary>
    public static ComponentException? Of(Exception error, Blueprint blueprint)
    {
        var components = blueprint.Components().ToList();
        var types = new StackTrace(error).GetFrames().Select(frame => frame.GetMethod()?.DeclaringType).OfType<Type>();
        var uses = types
            .Where(type => type.Assembly != typeof(Component).Assembly && type != typeof(object))
            .Select(type => components.FindAll(part => part.Entry.Type!.IsAssignableTo(type)))
            .FirstOrDefault(found => found.Count > 0);
        if (uses is not [var first, ..])
        {
            return null;
        }

        // The runtime may have inlined a small part into its user, which then shows in its place.
        var parts =
            first.Entry.Plugin.Origin != PluginFinder.BuiltIn
                ? []
                : uses.SelectMany(use => use.Components())
                    .Where(part => part.Entry.Plugin.Origin != PluginFinder.BuiltIn)
                    .Select(Name)
                    .Distinct()
                    .ToList();
        var places = string.Join(" or ", uses.Select(use => use.Location).Distinct().Take(3));
        var within = parts.Count > 0 ? $", or its part {string.Join(" or ", parts)}," : "";
        return new ComponentException(
            $"{places}: The {Name(first)}{within} failed: {error.Message} --verbose shows the stack trace.",
            error
        );
    }

    private static string Name(ComponentBlueprint part) =>
        $"{part.Entry.Role.Noun} '{part.Entry.Name}' of the plugin {part.Entry.Plugin.Name}";
}
