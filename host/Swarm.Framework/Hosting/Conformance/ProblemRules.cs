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
        var plan = Plan();
        List<string?> faults = [Finding.FaultOf($"at D = {plan.Dimension}", () => Check(plan))];
        if (entry.Options.Any(option => option is { Name: "dimension", Required: false }))
        {
            faults.Add(Finding.FaultOf("at D = 1", () => Check(Plan("dimension: 1"))));
        }

        return [.. faults.OfType<string>().Distinct()];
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

    private void Check(ProblemPlan plan)
    {
        using var scope = host.Services.CreateScope();
        var sample = plan.Create(scope.ServiceProvider.GetRequiredService<Composer>());
        var points = Spread(new IdleGate(sample).Run);
        var together = Evaluate(plan, [points]);
        if (!together.Any(result => double.IsFinite(result[0])))
        {
            throw new BrokenRuleException($"value: it gave no finite value at {Count} points of its box.");
        }

        if (sample.IsNoisy)
        {
            return;
        }

        if (!Same(together, Evaluate(plan, [points])))
        {
            throw new BrokenRuleException(
                "repeat: a second instance gave other values at the same points. Look for static state or a random "
                    + "generator."
            );
        }

        if (!Same(Enumerable.Reverse(together), Evaluate(plan, [.. Enumerable.Reverse(points).Chunk(1)])))
        {
            throw new BrokenRuleException("batch: a point's value depends on its batch, or on the points before it.");
        }
    }

    /// <summary>Two corners of the box and random points in it, as a problem is given them.</summary>
    private static double[][] Spread(RunContext run)
    {
        var (space, rows, points) = (run.Space, new Matrix(Count, run.Space.Dimension), new double[Count][]);
        for (var i = 0; i < Count; i++)
        {
            for (var j = 0; j < space.Dimension; j++)
            {
                var (lower, upper) = (space.Lower.Values[j], space.Upper.Values[j]);
                rows[i].Values[j] = i switch
                {
                    0 => lower,
                    1 => upper,
                    _ => run.Random.Uniform(lower, upper),
                };
            }

            run.Decode(rows[i], points[i] = new double[space.Dimension]);
        }

        return points;
    }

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

            try
            {
                problem.Evaluate(batch);
            }
            catch (InputException error)
            {
                // The time to refuse is when it is built.
                throw new BrokenRuleException(Finding.Threw($"at D = {plan.Dimension}", error));
            }

            foreach (var (i, point) in points.Index())
            {
                results.Add(
                    batch.Points[i].Values.SequenceEqual(point)
                        ? [batch.Values[i], .. batch.Details(i)]
                        : throw new BrokenRuleException("points: it changed a point that it was given.")
                );
            }
        }

        return results;
    }
}
