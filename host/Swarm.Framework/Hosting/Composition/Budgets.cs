using Swarm.Hosting.Runs;

namespace Swarm.Hosting.Composition;

internal static class Budgets
{
    /// <summary>Reads a budget, which may be a formula of D.</summary>
    public static long Read(Setting budget, int dimension) =>
        new NumberReader(new BindingScope { Dimension = dimension }).ReadWhole(budget, "budget") is var value
        && value is >= 1 and <= RunRequest.MaxBudget
            ? value
            : throw new InputException(budget.Location, $"'budget' must be from 1 to 1e15, but is {value}.");
}
