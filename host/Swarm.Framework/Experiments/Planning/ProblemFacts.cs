using Swarm.Hosting;
using Swarm.Hosting.Runs;
using Swarm.Results;

namespace Swarm.Experiments.Planning;

/// <summary>Takes from a problem what the report will need of it.</summary>
internal static class ProblemFacts
{
    private const int GridSteps = 60;

    /// <summary>Null if there is nothing to keep.</summary>
    public static CellFacts? Of(SwarmHost host, ProblemPlan plan, TimeSpan? timeLimit, bool isObserved)
    {
        var several = plan.Objectives.Count > 1;
        var isDrawn =
            isObserved
            && !several
            && plan is { Dimension: 2, Cost: < Problem.ExpensiveCost }
            && plan.Variables.All(IsPlain);
        if (!several && !isDrawn)
        {
            return timeLimit is null ? null : new CellFacts { TimeLimit = timeLimit.Value.TotalSeconds };
        }

        var (problem, scope) = host.Instantiate(plan);
        using (scope)
        {
            return new CellFacts
            {
                Objectives = several ? plan.Objectives : [],
                VariableNames = [.. plan.Variables.Select(variable => variable.Name)],
                TrueFront = problem.TrueFront,
                Landscape = isDrawn ? LandscapeOf(problem) : null,
                TimeLimit = timeLimit?.TotalSeconds,
            };
        }
    }

    private static bool IsPlain(Variable variable) =>
        variable is { IsInteger: false, Values: null } && double.IsFinite(variable.Upper - variable.Lower);

    private static Landscape LandscapeOf(Problem problem)
    {
        double[] Grid(Variable along) =>
            [
                .. Enumerable
                    .Range(0, GridSteps + 1)
                    .Select(k => Math.Min(along.Upper, double.Lerp(along.Lower, along.Upper, (double)k / GridSteps))),
            ];
        var (xs, ys, batch) = (Grid(problem.Variables[0]), Grid(problem.Variables[1]), new ProblemBatch(problem));
        return new Landscape(
            xs,
            ys,
            Array.ConvertAll(
                ys,
                y =>
                {
                    batch.Reset(xs.Length);
                    for (var k = 0; k < xs.Length; k++)
                    {
                        (batch.Points[k].Values[0], batch.Points[k].Values[1]) = (xs[k], y);
                    }

                    problem.Evaluate(batch);
                    return batch.Values.ToArray();
                }
            )
        );
    }
}
