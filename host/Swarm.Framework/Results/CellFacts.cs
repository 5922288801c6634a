using Swarm.Framework;

namespace Swarm.Results;

/// <summary>What only some cells have. It is stored with them, since analysis can build no problem.</summary>
internal sealed record CellFacts
{
    /// <summary>The objectives, if there are several.</summary>
    public IReadOnlyList<Goal> Objectives { get; init; } = [];

    /// <summary>With several objectives or a landscape, the names of the variables.</summary>
    public IReadOnlyList<string> VariableNames { get; init; } = [];

    /// <summary>Points spread over the true front, in the problem's sense, if it is known.</summary>
    public IReadOnlyList<IReadOnlyList<double>> TrueFront { get; init; } = [];

    /// <summary>For a cheap problem of two variables whose positions are observed.</summary>
    public Landscape? Landscape { get; init; }

    /// <summary>The most seconds of each run.</summary>
    public double? TimeLimit { get; init; }

    /// <summary>
    /// Whether its runs were made elsewhere. They may then have no trace, point or count of evaluations.
    /// </summary>
    public bool IsImported { get; init; }

    /// <summary>Whether its imported runs gave errors on a problem of unknown best value, so 0 stands in.</summary>
    public bool HoldsErrors { get; init; }

    /// <summary>Whether lower is taken as better only because nothing says which way its problem goes.</summary>
    public bool IsDirectionAssumed { get; init; }

    /// <summary>Where imported runs state no budget, the most evaluations that one states, or 0.</summary>
    public long? LeastBudget { get; init; }

    /// <summary>Reasons to doubt its best run, a sentence each.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];
}
