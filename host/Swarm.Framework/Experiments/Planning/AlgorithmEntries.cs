using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;

namespace Swarm.Experiments.Planning;

internal sealed record LabelledAlgorithm(string Label, AlgorithmChoice Choice, int? Runs)
{
    public required ProblemFilter Filter { get; init; }

    public Setting? Budget { get; init; }
}

/// <summary>
/// Unfolds the <c>algorithms</c> of an experiment, with their sweeps, and gives each a label of its own.
/// </summary>
internal static class AlgorithmEntries
{
    public const int MaxSweep = 10_000;

    public static IReadOnlyList<LabelledAlgorithm> Expand(SwarmHost host, IEnumerable<Setting> nodes, Faults faults)
    {
        var found = new List<(LabelledAlgorithm Algorithm, AlgorithmEntry Entry)>();
        foreach (var node in nodes.TakeWhile(_ => found.Count <= Planner.MaxCells))
        {
            var entry = new Binder(host.Catalogue, new BindingScope(), faults).Read<AlgorithmEntry>(
                node.AsNode,
                "an entry of 'algorithms'"
            );
            if (node.AsNode["use"] is not null && host.FindAlgorithm(entry.Use, faults) is { } choice)
            {
                var algorithm = new LabelledAlgorithm(
                    entry.Label ?? choice.Name,
                    choice with
                    {
                        Parameters = entry.Parameters ?? new Setting(node.Location),
                    },
                    entry.Runs
                )
                {
                    Filter = new ProblemFilter(entry.Only, entry.Dimension, node.Location),
                    Budget = entry.Budget,
                };
                found.AddRange(
                    (faults.Try(node.Location, () => Sweep(algorithm, entry)) ?? []).Select(swept => (swept, entry))
                );
            }
        }

        // Namesakes without labels are told apart by their parameters.
        var namesakes = found.CountBy(item => item.Algorithm.Label).ToDictionary();
        var labels = new Labels("algorithm", faults);
        return
        [
            .. found
                .Select(item =>
                    (
                        item.Entry,
                        Algorithm: namesakes[item.Algorithm.Label] > 1 && item.Entry.Label is null
                            ? item.Algorithm with
                            {
                                Label = Labels.WithValues(item.Algorithm.Label, item.Entry.Parameters),
                            }
                            : item.Algorithm
                    )
                )
                .Where(item => labels.Claim(item.Algorithm.Label, 0, item.Entry.Use.Location))
                .Select(item => item.Algorithm),
        ];
    }

    private static List<LabelledAlgorithm> Sweep(LabelledAlgorithm algorithm, AlgorithmEntry entry)
    {
        if (entry.Sweep is not { IsEmpty: false } sweep)
        {
            return [algorithm];
        }

        List<Setting> combinations = [new Setting(sweep.Location) { Entries = [] }];
        foreach (
            var (key, values) in sweep.Entries
                ?? throw new InputException(
                    sweep.Location,
                    $"Expected parameters with lists of values, but found {sweep.Kind}."
                )
        )
        {
            var fault =
                entry.Parameters?[key.Text!] is not null ? $"'{key.Text}' is both set and swept."
                : values.AsList.Count == 0 ? $"The sweep of '{key.Text}' has no values."
                : (long)combinations.Count * values.AsList.Count > MaxSweep
                    ? $"The sweep has more than the limit of {MaxSweep} combinations."
                : null;
            combinations = fault is null
                ?
                [
                    .. combinations.SelectMany(chosen =>
                        values.AsList.Select(value => chosen with { Entries = [.. chosen.Entries!, new(key, value)] })
                    ),
                ]
                : throw new InputException(key.Location, fault);
        }

        var parameters = algorithm.Choice.Parameters;
        return
        [
            .. combinations.Select(chosen =>
                algorithm with
                {
                    Label = Labels.WithValues(algorithm.Label, chosen),
                    Choice = algorithm.Choice with
                    {
                        Parameters = parameters is { Entries: null, IsEmpty: false }
                            ? parameters
                            : parameters with
                            {
                                Entries = [.. parameters.Entries ?? [], .. chosen.Entries!],
                            },
                    },
                }
            ),
        ];
    }
}
