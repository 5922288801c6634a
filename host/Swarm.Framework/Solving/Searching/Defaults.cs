using Swarm.Hosting.Runs;

namespace Swarm.Solving.Searching;

/// <summary>
/// The budget and the recipe for a user who names none. docs/solving.md has the measurements behind them.
/// </summary>
internal static class Defaults
{
    /// <summary>
    /// The <see cref="Problem.Cost"/> from which evaluations count as expensive, as those of an external program do: a
    /// millisecond.
    /// </summary>
    public const double ExpensiveCost = 1e6;

    // SQP's matrices grow with D², and its time for an iteration faster still.
    private const int MostForSqp = 1000;

    public static long Budget(ProblemPlan problem) => Budget(problem, expensive: problem.Cost >= ExpensiveCost);

    public static long Budget(ProblemPlan problem, bool expensive) =>
        expensive
            ? Math.Clamp(300L * FreeVariables(problem), 1000, 20_000)
            : Math.Clamp(20_000L * FreeVariables(problem), 100_000, 2_000_000);

    /// <summary>The first recipe fits itself to the budget, the constraints and the integers.</summary>
    public static string Algorithm(ProblemPlan problem) => problem.Dimension <= MostForSqp ? "shade-sqp" : "jade";

    private static int FreeVariables(ProblemPlan problem) =>
        problem.Variables.Count(variable => variable.Lower < variable.Upper);
}
