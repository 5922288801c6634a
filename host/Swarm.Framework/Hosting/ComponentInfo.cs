namespace Swarm.Framework;

/// <summary>An algorithm, a problem or a component.</summary>
public sealed record ComponentInfo
{
    internal ComponentInfo() { }

    /// <summary>The shortest name that picks it.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its name after its plugin's, which always picks it.</summary>
    public string QualifiedName { get; internal init; } = "";

    /// <summary>Its role, such as <c>algorithm</c> or <c>bound-rule</c>.</summary>
    public string Role { get; internal init; } = "";

    /// <summary>What it does.</summary>
    public string Description { get; internal init; } = "";

    /// <summary>The publication that defines it.</summary>
    public string? Source { get; internal init; }

    /// <summary>Its plugin's name.</summary>
    public string Plugin { get; internal init; } = "";

    /// <summary>The recipe's file; null for a class.</summary>
    public string? RecipePath { get; internal init; }

    /// <summary>A class's options, with those inside others under dotted names.</summary>
    public IReadOnlyList<OptionDescription> Options { get; internal init; } = [];

    /// <summary>A recipe's parameters with their defaults, inherited ones included.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Parameters { get; internal init; } = [];

    /// <summary>Where a recipe departs from its source.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];
}

/// <summary>One option of a component.</summary>
public sealed record OptionDescription
{
    internal OptionDescription() { }

    /// <summary>What configuration calls it.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>What it does.</summary>
    public string Description { get; internal init; } = "";

    /// <summary>What it takes, in words.</summary>
    public string Type { get; internal init; } = "";

    /// <summary>Its valid range in words; null if any value will do.</summary>
    public string? Range { get; internal init; }

    /// <summary>Its default as it would be written; null if it has none.</summary>
    public string? Default { get; internal init; }

    /// <summary>Whether it must be given.</summary>
    public bool IsRequired { get; internal init; }
}
