using Swarm.Framework;
using Swarm.Hosting.Runs;

namespace Swarm.Solving.Searching;

/// <summary>A problem that the caller's code evaluates. It has no state, so all workers share it.</summary>
internal sealed class CallersProblem(ProblemDefinition definition, Action<ProblemBatch> evaluate) : Problem
{
    public override IReadOnlyList<Variable> Variables { get; } = [.. definition.Variables];

    public override int Inequalities => definition.Inequalities;

    public override int Equalities => definition.Equalities;

    public override double EqualityTolerance => definition.EqualityTolerance;

    public override bool Maximize => Maximizes(0);

    public override int Objectives => Math.Max(1, definition.Goals.Count);

    public override IReadOnlyList<string> ObjectiveNames => [.. definition.Goals.Select(goal => goal.Name)];

    public override bool IsNoisy => definition.Noisy;

    public override IReadOnlyList<IReadOnlyList<double>> StartingPoints => definition.StartingPoints;

    public override double Cost => definition.Expensive ? Defaults.ExpensiveCost : 0;

    public override string Fingerprint =>
        FormattableString.Invariant($"{definition.Name} {definition.EqualityTolerance}");

    public static ProblemPlan Plan(ProblemDefinition definition, Action<ProblemBatch> evaluate)
    {
        if (definition.Inequalities < 0 || definition.Equalities < 0 || !(definition.EqualityTolerance >= 0))
        {
            throw new InputException("The numbers of constraints and the tolerance cannot be negative.");
        }

        CheckNames(definition.Variables);
        var problem = new CallersProblem(definition, evaluate);
        return new ProblemPlan(definition.Name, problem, _ => problem);
    }

    public static void CheckNames(IEnumerable<Variable> variables)
    {
        if (variables.CountBy(variable => variable.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            throw new InputException($"The name '{repeated}' is repeated.");
        }
    }

    /// <summary>Calls a function for each point of a batch. The array is its own to keep.</summary>
    public static Action<ProblemBatch> PointByPoint(Func<double[], Evaluation> evaluate)
    {
        ArgumentNullException.ThrowIfNull(evaluate);
        return batch =>
        {
            for (var i = 0; i < batch.Count; i++)
            {
                batch.Cancellation.ThrowIfCancellationRequested();
                evaluate([.. batch.Points[i].Values]).CopyTo(batch, i);
            }
        };
    }

    public override bool Maximizes(int objective) =>
        definition.Maximize || definition.Goals.ElementAtOrDefault(objective)?.Maximize == true;

    public override void Evaluate(ProblemBatch batch) => evaluate(batch);
}
