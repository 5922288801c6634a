namespace Swarm.Problems.Custom.Modelling;

/// <summary>How large a model may be. docs/problem-files.md states the same.</summary>
internal static class Limits
{
    public const int Variables = 100_000;

    public const int Constraints = 100_000;

    /// <summary>The items of all computed lists together.</summary>
    public const int Items = 4_000_000;

    /// <summary>The operations of one evaluation, with those that compute the constants.</summary>
    public const int Operations = 50_000_000;

    /// <summary>The operations written inside one <c>for</c>, whose code cannot be cut into pieces.</summary>
    public const int LoopBody = 1000;

    public const int NestedLoops = 12;

    public const int Axes = 6;

    /// <summary>The largest end of a range, either way.</summary>
    public const int Index = 1_000_000_000;
}
