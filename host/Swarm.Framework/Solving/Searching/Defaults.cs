using Swarm.Hosting.Runs;

namespace Swarm.Solving.Searching;

/// <summary>
/// The budget and the recipe for a user who names none. docs/default-solver.md has the measurements behind them.
/// </summary>
internal static class Defaults
{
    /// <summary>
    /// The <see cref="Problem.Cost"/> from which evaluations count as expensive, as those of an external program do: a
    /// millisecond.
    /// </summary>
    public const double ExpensiveCost = 1e6;

    public static long Budget(ProblemPlan problem) => Budget(problem, expensive: problem.Cost >= ExpensiveCost);

    public static long Budget(ProblemPlan problem, bool expensive) =>
        expensive
            ? Math.Clamp(300L * FreeVariables(problem), 1000, 20_000)
            : Math.Clamp(20_000L * FreeVariables(problem), 100_000, 2_000_000);

    /// <summary>The recipe, which fits itself to the problem.</summary>
    public const string Algorithm = "auto";

    private static int FreeVariables(ProblemPlan problem) =>
        problem.Variables.Count(variable => variable.Lower < variable.Upper);
}
