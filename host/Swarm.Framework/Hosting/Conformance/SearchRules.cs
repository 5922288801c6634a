using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;

namespace Swarm.Hosting.Conformance;

/// <summary>The rules for an algorithm and for all its parts, tried in real runs.</summary>
internal sealed class SearchRules(SwarmHost host, CatalogueEntry entry)
{
    private const int Budget = 1001;

    /// <exception cref="InputException">It cannot be composed for a plain problem.</exception>
    public IReadOnlyList<string> Check()
    {
        var plain = Plan(new Bowl(5, constrained: entry.Role.Contract == typeof(ConstraintHandler)), Budget);
        (string Case, Action Try)[] cases =
        [
            ("on a plain problem", () => CheckRepeatable(plain)),
            ("with a budget of 1", () => Points(Plan(new Bowl(5), 1))),
            ("with a budget of 7", () => Points(Plan(new Bowl(5), 7))),
            ("at D = 1", () => Points(Plan(new Bowl(1), Budget))),
            ("with a fixed variable", () => Points(Plan(new Bowl(3, oneFixed: true), Budget))),
            ("with constraints", () => Points(Plan(new Bowl(3, constrained: true), Budget))),
            ("where half the box is NaN", () => Points(Plan(new Bowl(3, halfUndefined: true), Budget))),
        ];
        return
        [
            .. cases
                .Select(one => FaultOf(one.Case, one.Try))
                .OfType<string>()
                .DistinctBy(fault =>
                    fault.StartsWith("bounds:", StringComparison.Ordinal) ? "" : fault.Split(':', 2)[1]
                ),
        ];
    }

    private static string? FaultOf(string name, Action attempt)
    {
        try
        {
            attempt();
            return null;
        }
        catch (BrokenRuleException broken)
        {
            return broken.Message;
        }
        catch (InputException)
        {
            // To refuse a problem before the run, with a reason, is a way to cope with it.
            return null;
        }
        catch (Exception error)
        {
            return $"{name}: it threw {error.GetType().Name}. {error.Message.ReplaceLineEndings(" ")}";
        }
    }

    private static void CheckInside(Variable variable, double value)
    {
        // Rounding may pass a bound by a hair, which the gate mends.
        var slack = 1e-12 * Math.Max(Math.Abs(variable.Lower), Math.Abs(variable.Upper));
        if (!(value >= variable.Lower - slack && value <= variable.Upper + slack))
        {
            throw new BrokenRuleException(
                FormattableString.Invariant(
                    $"bounds: it asked for {variable.Name} = {value}, outside [{variable.Lower}, {variable.Upper}]."
                )
            );
        }
    }

    private void CheckRepeatable(RunRequest request)
    {
        var first = Points(request);
        if (!first.SequenceEqual(Points(request)))
        {
            throw new BrokenRuleException(
                "repeat: a second run with the same seed went another way. Look for static state, a singleton "
                    + "service, a clock or another random generator."
            );
        }

        // Runs go side by side on several threads. One inside another has the same effect, and always at the same
        // moment.
        if (!first.SequenceEqual(Points(request, meanwhile: () => Points(request with { Seed = 2 }))))
        {
            throw new BrokenRuleException(
                "leak: another run at the same time changed this one. Look for static state or a singleton service."
            );
        }
    }

    /// <summary>Runs, and returns all coordinates that the algorithm asked for.</summary>
    private List<double> Points(RunRequest request, Action? meanwhile = null)
    {
        var asked = new List<double>();
        void Watch(Points points, ReadOnlySpan<int> indices)
        {
            foreach (var index in indices)
            {
                foreach (var (j, variable) in request.Problem.Variables.Index())
                {
                    asked.Add(points[index].Values[j]);
                    CheckInside(variable, asked[^1]);
                }
            }

            if (meanwhile is { } other && asked.Count > Budget / 3 * request.Problem.Dimension)
            {
                meanwhile = null;
                other();
            }
        }

        var result = host.Run(request with { OnProposal = Watch });
        return result.Evaluations > 0
            ? asked
            : throw new BrokenRuleException("budget: it ended without evaluating anything.");
    }

    private RunRequest Plan(Bowl bowl, long budget)
    {
        // Placed in a built-in recipe, the harness's own names mean the built-in components.
        var place = new SourceLocation(
            host.Catalogue.Entries.FirstOrDefault(other =>
                other is { Recipe: not null, Plugin.Origin: Plugins.PluginFinder.BuiltIn }
            )?.Recipe!.Path
                ?? entry.Name
        );
        var (faults, problem) = (new Faults(), new ProblemPlan("bowl", bowl, _ => bowl));
        var choice =
            entry.Role == Role.Algorithm
                ? AlgorithmChoice.Find(new Setting(place) { Text = entry.QualifiedName }, host.Catalogue, faults) with
                {
                    Parameters = YamlReader.ReadValue(Harness.Parameters(entry), place),
                }
                : new AlgorithmChoice(new Recipe(entry.Name, YamlReader.ReadValue(Harness.Recipe(entry), place)));
        var algorithm = host.PlanAlgorithm(choice, problem, budget, faults);
        faults.ThrowIfAny();
        return new RunRequest(algorithm!, problem, budget, Seed: 1);
    }

    /// <summary>A sphere in a box that leaves out the origin, with its least point on a bound.</summary>
    private sealed class Bowl(
        int dimension,
        bool constrained = false,
        bool oneFixed = false,
        bool halfUndefined = false
    ) : PointProblem
    {
        public override IReadOnlyList<Variable> Variables { get; } =
        [.. Enumerable.Range(1, dimension).Select(j => new Variable($"x{j}", j, oneFixed && j == 2 ? j : j + 10))];

        public override int Inequalities => constrained ? 1 : 0;

        public override int Equalities => constrained ? 1 : 0;

        protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
        {
            if (constrained)
            {
                (constraints[0], constraints[1]) = (8 - x[0] - x[1], x[0] - x[2] + 1);
            }

            var sum = 0.0;
            foreach (var coordinate in x)
            {
                sum += (coordinate - 2.5) * (coordinate - 2.5);
            }

            return halfUndefined && x[0] > 6 ? double.NaN : sum;
        }
    }
}
