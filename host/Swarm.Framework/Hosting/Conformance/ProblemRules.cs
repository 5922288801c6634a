using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;

namespace Swarm.Hosting.Conformance;

/// <summary>
/// The rules for a problem: a point has one result, whatever its batch, its instance and what came before.
/// </summary>
internal sealed class ProblemRules(SwarmHost host, CatalogueEntry entry)
{
    private const int Count = 19;

    /// <exception cref="InputException">It cannot be built without options or data.</exception>
    public IReadOnlyList<string> Check()
    {
        List<ProblemPlan> plans = [Plan()];
        if (
            entry.Options.Any(option => option is { Name: "dimension", Required: false })
            && new Faults().Try(null, () => Plan("dimension: 1")) is { } line
        )
        {
            plans.Add(line);
        }

        return [.. plans.Select(FaultOf).OfType<string>().Distinct()];
    }

    private ProblemPlan Plan(params string[] options)
    {
        var faults = new Faults();
        var plans = host.PlanProblems(
            YamlReader.ReadValue(Harness.Node(entry, options), new SourceLocation(entry.Name)),
            faults
        );
        faults.ThrowIfAny();
        return plans[0];
    }

    private string? FaultOf(ProblemPlan plan)
    {
        var random = new RandomSource(1);
        double[][] points =
        [
            [.. plan.Variables.Select(variable => variable.IsInteger ? Math.Ceiling(variable.Lower) : variable.Lower)],
            [.. plan.Variables.Select(variable => variable.IsInteger ? Math.Floor(variable.Upper) : variable.Upper)],
            .. Enumerable
                .Range(2, Count - 2)
                .Select(_ => plan.Variables.Select(variable => Draw(variable, random)).ToArray()),
        ];
        try
        {
            var together = Evaluate(plan, [points]);
            return !together.Any(result => double.IsFinite(result[0]))
                    ? $"value: it gave no finite value at {Count} points of its box."
                : !Same(together, Evaluate(plan, [points]))
                    ? "repeat: a second instance gave other values at the same points. Look for static state or a "
                        + "random generator."
                : !Same(together, Evaluate(plan, [.. Enumerable.Reverse(points).Chunk(1)]).AsEnumerable().Reverse())
                    ? "batch: a point's value depends on its batch, or on the points before it."
                : null;
        }
        catch (Exception error)
        {
            return error is BrokenRuleException
                ? error.Message
                : $"at D = {plan.Dimension}: it threw {error.GetType().Name}. {error.Message.ReplaceLineEndings(" ")}";
        }
    }

    private static double Draw(Variable variable, RandomSource random) =>
        variable.IsInteger
            ? Math.Round(random.Uniform(Math.Ceiling(variable.Lower), Math.Floor(variable.Upper)))
            : random.Uniform(variable.Lower, variable.Upper);

    private static bool Same(IEnumerable<double[]> a, IEnumerable<double[]> b) =>
        a.SelectMany(result => result).SequenceEqual(b.SelectMany(result => result));

    /// <summary>The value and constraints of each point, from one new instance.</summary>
    private List<double[]> Evaluate(ProblemPlan plan, double[][][] batches)
    {
        using var scope = host.Services.CreateScope();
        var problem = plan.Create(scope.ServiceProvider.GetRequiredService<Composer>());
        var (batch, results) = (new ProblemBatch(problem), new List<double[]>());
        foreach (var points in batches)
        {
            batch.Reset(points.Length);
            foreach (var (i, point) in points.Index())
            {
                point.CopyTo(batch.Points[i].Values);
            }

            problem.Evaluate(batch);
            foreach (var (i, point) in points.Index())
            {
                results.Add(
                    batch.Points[i].Values.SequenceEqual(point)
                        ? [batch.Values[i], .. batch.Constraints(i)]
                        : throw new BrokenRuleException("points: it changed a point that it was given.")
                );
            }
        }

        return results;
    }
}
