namespace Swarm.Sdk;

/// <summary>
/// Declares a plugin whose components this one's recipes or defaults name. Without it, this one does not load.
/// </summary>
/// <param name="name">Its name, as <c>swarm plugins list</c> shows it.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class RequiresPluginAttribute(string name) : Attribute
{
    /// <summary>Its name.</summary>
    public string Name { get; } = name;

    /// <summary>Its least version, as in 1.2.0.</summary>
    public string? AtLeast { get; set; }
}
