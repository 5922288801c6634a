namespace Swarm.Sdk;

/// <summary>One variable of a problem. Its bounds are finite, and equal if it is fixed.</summary>
/// <param name="Name">What an answer calls it.</param>
/// <param name="Lower">Its least value.</param>
/// <param name="Upper">Its greatest value.</param>
public sealed record Variable(string Name, double Lower, double Upper)
{
    /// <summary>Whether it takes whole numbers only.</summary>
    public bool IsInteger { get; init; }

    /// <summary>Its unit, if it has one.</summary>
    public string? Unit { get; init; }

    /// <summary>Variables x1, x2, … with the same bounds.</summary>
    public static IReadOnlyList<Variable> Box(int dimension, double lower, double upper) =>
        [
            .. Enumerable
                .Range(1, dimension)
                .Select(j => new Variable(FormattableString.Invariant($"x{j}"), lower, upper)),
        ];
}
