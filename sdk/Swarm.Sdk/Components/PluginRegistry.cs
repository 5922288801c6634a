using Microsoft.Extensions.DependencyInjection;

namespace Swarm.Sdk;

/// <summary>What a plugin adds to the host.</summary>
public sealed class PluginRegistry
{
    internal PluginRegistry() { }

    /// <summary>
    /// Services for components' constructors. A scoped one lives for one run; a singleton is shared by runs on several
    /// threads.
    /// </summary>
    public IServiceCollection Services { get; } = new ServiceCollection();

    internal List<(Type Type, ComponentAttribute Declaration, object[] Arguments)> Components { get; } = [];

    /// <summary>Adds a component whose constructor also receives the given arguments, matched by type.</summary>
    public void Add<TComponent>(ComponentAttribute declaration, params object[] arguments)
        where TComponent : Component => Components.Add((typeof(TComponent), declaration, arguments));
}
