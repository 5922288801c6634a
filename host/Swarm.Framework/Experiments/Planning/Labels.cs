using Swarm.Hosting.Configuration;

namespace Swarm.Experiments.Planning;

/// <summary>Keeps the labels of an experiment's algorithms, or of its problems, apart.</summary>
internal sealed class Labels(string noun, Faults faults)
{
    private const int MaxLength = 500;

    private readonly Dictionary<(string, int), SourceLocation> _claimed = [];

    public static string Rule { get; } = $"A label is one line of 1 to {MaxLength} characters.";

    public static bool IsValid(string label) =>
        !string.IsNullOrWhiteSpace(label) && label.Length <= MaxLength && !label.Any(char.IsControl);

    /// <summary>As in <c>pso[size=20]</c>.</summary>
    public static string WithValues(string name, Setting? values) =>
        values?.Entries is { Count: > 0 } entries
            ? $"{name}[{string.Join(' ', entries.Select(entry => $"{entry.Key.Text}={entry.Value.ToInline()}"))}]"
            : name;

    public bool Claim(string label, int dimension, SourceLocation location)
    {
        var fault =
            !IsValid(label) ? Rule
            : !_claimed.TryAdd((label, dimension), location)
                ? $"The {noun} '{label}' is already listed at {_claimed[(label, dimension)]}. Remove one, or give "
                    + "it another 'label'."
            : null;
        if (fault is not null)
        {
            faults.Add(location, fault);
        }

        return fault is null;
    }
}
