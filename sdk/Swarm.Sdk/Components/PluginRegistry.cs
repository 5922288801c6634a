using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace Swarm.Sdk;

/// <summary>What a plugin adds to the host.</summary>
public sealed class PluginRegistry
{
    private readonly List<(Type, ComponentAttribute, object[])> _components = [];

    /// <summary>
    /// Services for components' constructors. A scoped one lives for one run; a singleton is shared by runs on several
    /// threads.
    /// </summary>
    public IServiceCollection Services { get; } = new ServiceCollection();

    /// <summary>What has been added: each class, with its declaration and its constructor's arguments.</summary>
    public IReadOnlyList<(Type Type, ComponentAttribute Declaration, object[] Arguments)> Components => _components;

    /// <summary>Adds a component whose constructor also receives the given arguments, matched by type.</summary>
    public void Add<TComponent>(ComponentAttribute declaration, params object[] arguments)
        where TComponent : Component => _components.Add((typeof(TComponent), declaration, arguments));

    /// <summary>Adds a class under its own <see cref="ComponentAttribute"/>.</summary>
    public void Add(Type component) =>
        _components.Add(
            (
                component,
                component.GetCustomAttribute<ComponentAttribute>()
                    ?? throw new InputException($"{component.Name} has no [Component] attribute."),
                []
            )
        );
}
