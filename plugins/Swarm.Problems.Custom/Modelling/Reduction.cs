using Swarm.Formulas;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>A way to make one number of many.</summary>
/// <param name="Name">Its name in a formula.</param>
/// <param name="Operator">The name of what joins two numbers.</param>
/// <param name="Join">What joins them.</param>
/// <param name="Start">Its value before the first.</param>
internal sealed record Reduction(string Name, string Operator, Delegate Join, double Start)
{
    private static readonly Reduction[] All =
    [
        new("sum", "+", Functions.Operator("+"), 0),
        new("mean", "+", Functions.Operator("+"), 0),
        new("prod", "*", Functions.Operator("*"), 1),
        new("min", "min", Functions.All["min"], double.PositiveInfinity),
        new("max", "max", Functions.All["max"], double.NegativeInfinity),
    ];

    public static IEnumerable<string> Names => All.Select(reduction => reduction.Name);

    public bool Averages => Name == "mean";

    /// <summary>Whether it has no value for an empty family.</summary>
    public bool NeedsItems => Averages || double.IsInfinity(Start);

    public static Reduction? Find(string name) =>
        Array.Find(All, reduction => reduction.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
