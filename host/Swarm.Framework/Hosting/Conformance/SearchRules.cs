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

    /// <exception cref="InputException">It cannot be composed for any kind of problem.</exception>
    public IReadOnlyList<string> Check()
    {
        var (kind, plain) = FirstKindThatItTakes();
        (string Case, Action Try)[] cases =
        [
            ("on a plain problem", () => CheckRepeatable(plain)),
            ("when it observes", () => CheckOnlyObserves(plain)),
            ("with a budget of 1", () => Points(Plan(new Bowl(kind, 5), 1))),
            ("with a budget of 7", () => Points(Plan(new Bowl(kind, 5), 7))),
            ("at D = 1", () => Points(Plan(new Bowl(kind, 1), Budget))),
            ("with a fixed variable", () => Points(Plan(new Bowl(kind, 3, oneFixed: true), Budget))),
            ("with constraints", () => Points(Plan(new Bowl(kind, 3, constrained: true), Budget))),
            ("where half the box is NaN", () => Points(Plan(new Bowl(kind, 3, halfUndefined: true), Budget))),
        ];
        return
        [
            .. cases
                .Select(one => Finding.FaultOf(one.Case, one.Try))
                .OfType<string>()
                .DistinctBy(fault =>
                    fault.StartsWith("bounds:", StringComparison.Ordinal) ? "" : fault.Split(':', 2)[1]
                ),
        ];
    }

    private static void CheckInside(SearchSpace space, int variable, double value)
    {
        // Rounding may pass a bound by a hair, which the gate mends.
        var (lower, upper) = (space.Lower.Values[variable], space.Upper.Values[variable]);
        var slack = 1e-12 * Math.Max(Math.Abs(lower), Math.Abs(upper));
        if (!(value >= lower - slack && value <= upper + slack))
        {
            throw new BrokenRuleException(
                FormattableString.Invariant(
                    $"bounds: it asked for x{variable + 1} = {value}, outside [{lower}, {upper}]."
                )
            );
        }
    }

    private (BowlKind Kind, RunRequest Request) FirstKindThatItTakes()
    {
        InputException? first = null;
        foreach (var kind in Enum.GetValues<BowlKind>())
        {
            try
            {
                var constrained = entry.Role.Contract == typeof(ConstraintHandler);
                return (kind, Plan(new Bowl(kind, 5, constrained), Budget));
            }
            catch (InputException refusal) when (Finding.CrashIn(refusal) is null)
            {
                first ??= refusal;
            }
        }

        throw first!;
    }

    private void CheckOnlyObserves(RunRequest observed)
    {
        if (
            entry.Role == Role.Observer
            && !Points(observed).SequenceEqual(Points(Plan(BowlOf(observed), Budget, idle: true)))
        )
        {
            throw new BrokenRuleException(
                "observe: the run went another way without it. It must neither draw random numbers nor evaluate."
            );
        }
    }

    private static Bowl BowlOf(RunRequest request) => (Bowl)request.Problem.Create(null!);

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
        var (asked, space) = (new List<double>(), new IdleGate(BowlOf(request)).Run.Space);
        void Watch(Points points, ReadOnlySpan<int> indices)
        {
            foreach (var index in indices)
            {
                for (var j = 0; j < space.Dimension; j++)
                {
                    asked.Add(points[index].Values[j]);
                    CheckInside(space, j, asked[^1]);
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

    private RunRequest Plan(Bowl bowl, long budget, bool idle = false)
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
                : new AlgorithmChoice(
                    new Recipe(entry.Name, YamlReader.ReadValue(Harness.Recipe(entry, bowl.Kind, idle), place))
                );
        var algorithm = host.PlanAlgorithm(choice, problem, budget, faults);
        faults.ThrowIfAny();
        return new RunRequest(algorithm!, problem, budget, Seed: 1);
    }
}
