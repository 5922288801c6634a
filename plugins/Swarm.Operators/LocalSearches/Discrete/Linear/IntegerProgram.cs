namespace Swarm.Operators.LocalSearches.Discrete.Linear;

/// <summary>The least and the greatest value of a variable or a row.</summary>
internal readonly record struct Limits(double Lower, double Upper);

/// <summary>Minimise c·x, with each x_j and each row's a·x within its limits, and some x_j whole.</summary>
/// <param name="Costs">c.</param>
/// <param name="Bounds">The limits of each variable, which are finite.</param>
/// <param name="IsWhole">Which variables are whole.</param>
/// <param name="Rows">The constraints.</param>
internal sealed record IntegerProgram(
    double[] Costs,
    Limits[] Bounds,
    bool[] IsWhole,
    IReadOnlyList<(double[] Coefficients, Limits Limits)> Rows
);
