namespace Swarm.Sdk;

/// <summary>Puts a class in the catalogue.</summary>
/// <param name="name">What configuration calls it: lower-case words joined by hyphens, after what it does.</param>
/// <param name="description">One sentence, with the equation if it has one.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ComponentAttribute(string name, string description) : Attribute
{
    /// <summary>What configuration calls it.</summary>
    public string Name { get; } = name;

    /// <summary>One sentence that says what it does.</summary>
    public string Description { get; } = description;

    /// <summary>The publication that defines it.</summary>
    public string? Source { get; set; }

    /// <summary>
    /// Whether it runs only when named in full, and never through a wildcard such as <c>cec2017/*</c>.
    /// </summary>
    public bool Withdrawn { get; set; }

    /// <summary>Whether a step adds or drops members. That renumbers them, so it is refused inside a split.</summary>
    public bool Resizes { get; set; }

    /// <summary>Whether it may end its run with budget left, by <see cref="RunContext.Finish"/>.</summary>
    public bool Finishes { get; set; }
}
