using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;

namespace Swarm.Experiments.Planning;

internal sealed record LabelledProblem(string Label, ProblemPlan Plan, long Budget, double? Target);

/// <summary>
/// Unfolds the <c>problems</c> of an experiment, with their wildcards and dimensions, and gives each a label of its
/// own.
/// </summary>
internal static class ProblemEntries
{
    public static IReadOnlyList<LabelledProblem> Expand(
        SwarmHost host,
        ExperimentFile file,
        IEnumerable<Setting> nodes,
        Faults faults
    )
    {
        var found = new List<(LabelledProblem Problem, Setting Node)>();
        foreach (var node in nodes.Select(node => node.AsNode).TakeWhile(_ => found.Count <= Planner.MaxCells))
        {
            var options = node.Entries is null ? node : node.Without(ProblemEntry.Keys);
            var own = new Setting(node.Location) { Entries = [.. (node.Entries ?? []).Except(options.Entries ?? [])] };
            var entry = new Binder(host.Catalogue, new BindingScope(), faults).Read<ProblemEntry>(
                own,
                "an entry of 'problems'"
            );
            var plans = host.PlanProblems(options, faults);
            var several = plans.DistinctBy(plan => plan.Name).Skip(1).Any();
            foreach (var plan in plans)
            {
                var label =
                    entry.Label is null ? plan.Name
                    : several ? $"{plan.Name}[{entry.Label}]"
                    : entry.Label;
                if (
                    faults.Try(node.Location, () => Budgets.Read(entry.Budget ?? file.Budget, plan.Dimension))
                    is var budget
                        and > 0
                )
                {
                    found.Add(
                        (
                            new LabelledProblem(
                                label,
                                plan,
                                budget,
                                plan.BestKnown is null ? null : entry.Target ?? file.Target
                            ),
                            node
                        )
                    );
                }
            }

            if (plans.Count == 0)
            {
                faults.Try(node.Location, () => Budgets.Read(entry.Budget ?? file.Budget, dimension: 10));
            }
        }

        // Namesakes without labels are told apart by their options.
        var namesakes = found.CountBy(item => (item.Problem.Label, item.Problem.Plan.Dimension)).ToDictionary();
        var labels = new Labels("problem", faults);
        return
        [
            .. found
                .Select(item =>
                    (
                        item.Node,
                        Problem: namesakes[(item.Problem.Label, item.Problem.Plan.Dimension)] > 1
                        && item.Node["label"] is null
                            ? item.Problem with
                            {
                                Label = Labels.WithValues(item.Problem.Label, item.Node.Without("use", "dimension")),
                            }
                            : item.Problem
                    )
                )
                .Where(item => labels.Claim(item.Problem.Label, item.Problem.Plan.Dimension, item.Node.Location))
                .Select(item => item.Problem),
        ];
    }
}
