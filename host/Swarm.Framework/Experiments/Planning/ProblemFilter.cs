using System.IO.Enumeration;

namespace Swarm.Experiments.Planning;

/// <summary>
/// Picks some of an experiment's problems, by label or wildcard and by dimension. An empty list picks all.
/// </summary>
internal sealed record ProblemFilter(
    IReadOnlyList<string> Patterns,
    IReadOnlyList<int> Dimensions,
    SourceLocation Location
)
{
    public bool Admits(string label, int dimension) =>
        (Patterns.Count == 0 || Patterns.Any(pattern => Matches(pattern, label)))
        && (Dimensions.Count == 0 || Dimensions.Contains(dimension));

    /// <summary>Refuses a pattern or a dimension that picks nothing, since it is most likely mistyped.</summary>
    public void Check(IReadOnlyList<(string Label, int Dimension)> problems, Faults faults)
    {
        if (problems.Count == 0)
        {
            return;
        }

        foreach (var pattern in Patterns.Where(pattern => !problems.Any(problem => Matches(pattern, problem.Label))))
        {
            faults.Add(
                Location,
                $"'{pattern}' is none of the experiment's "
                    + $"problems.{Spelling.Suggest(pattern, problems.Select(problem => problem.Label))}"
            );
        }

        foreach (
            var dimension in Dimensions.Where(dimension =>
                !problems.Any(problem => problem.Dimension == dimension && Admits(problem.Label, dimension))
            )
        )
        {
            faults.Add(Location, $"None of these problems has dimension {dimension}.");
        }
    }

    private static bool Matches(string pattern, string label) => FileSystemName.MatchesSimpleExpression(pattern, label);
}
