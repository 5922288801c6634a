using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Composition;

/// <summary>The names that configuration may use while it is bound.</summary>
internal sealed record BindingScope
{
    public const string Position = "position";
    public const string PersonalBest = "personal-best";

    /// <summary>D in a formula, where it is known.</summary>
    public int? Dimension { get; init; }

    /// <summary><c>budget</c> in a formula, where it is known.</summary>
    public long? Budget { get; init; }

    /// <summary>What <c>$name</c> copies. Null outside a recipe, where $ is plain text.</summary>
    public IReadOnlyDictionary<string, Setting>? Parameters { get; init; }

    /// <summary>What <c>$name</c> shares: one instance for all its uses.</summary>
    public IReadOnlyDictionary<string, Setting> Shared { get; init; } = new Dictionary<string, Setting>();

    public IReadOnlyList<string> Layers { get; init; } = [Position, PersonalBest];

    /// <summary>Wraps the blueprint of each control, so that a study can watch its values.</summary>
    public Func<Setting, Blueprint, Blueprint>? WrapControl { get; init; }

    /// <summary>
    /// <c>restarts</c> in a formula: how often the step that runs this algorithm has started it before.
    /// </summary>
    public int? Restarts { get; init; }

    /// <summary>Finds the algorithms that steps name. Null outside a recipe.</summary>
    public RecipeFinder? Finder { get; init; }

    /// <summary>The label that covers every step, in an inner algorithm.</summary>
    public string? Label { get; init; }

    /// <summary>Whether an inner algorithm is bound only when it is needed, and is not rehearsed.</summary>
    public bool IsTrusted { get; init; }

    public BindingUsage Usage { get; init; } = new();
}
