using System.Collections.Concurrent;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Runs;

/// <summary>
/// Built-in recipes that were planned at their defaults. Planning takes far longer than a small search, and a program
/// may make thousands of those, on problems that differ only in their function.
/// </summary>
internal sealed class PlanMemory
{
    private const int MostPlans = 256;
    private const int MostVariables = 1000;

    private readonly ConcurrentDictionary<Key, (AlgorithmPlan Plan, Variable[] Variables)> _plans = [];

    public AlgorithmPlan? Recall(AlgorithmChoice choice, ProblemPlan problem, long budget) =>
        KeyOf(choice, problem, budget) is { } key
        && _plans.TryGetValue(key, out var known)
        && known.Variables.SequenceEqual(problem.Variables)
            ? known.Plan
            : null;

    public AlgorithmPlan Keep(AlgorithmPlan plan, ProblemPlan problem, long budget)
    {
        if (KeyOf(plan.Choice, problem, budget) is { } key)
        {
            if (_plans.Count >= MostPlans)
            {
                _plans.Clear();
            }

            _plans[key] = (plan, [.. problem.Variables]);
        }

        return plan;
    }

    private static Key? KeyOf(AlgorithmChoice? choice, ProblemPlan problem, long budget) =>
        choice is { Recipe: { BuiltInSources: [var own, ..] } recipe, Parameters.IsEmpty: true }
        && own.Path == recipe.Path
        && problem is { IsFit: false, Blueprint: null, Dimension: <= MostVariables }
            ? new Key(
                own,
                problem.Dimension,
                problem.Inequalities,
                problem.Equalities,
                problem.Objectives.Count,
                budget
            )
            : null;

    private sealed record Key(
        Recipe Recipe,
        int Dimension,
        int Inequalities,
        int Equalities,
        int Objectives,
        long Budget
    );
}
