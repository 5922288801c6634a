namespace Swarm.Framework;

/// <summary>The size of a study. What is left out is the study's own default.</summary>
public sealed record StudyOptions
{
    /// <summary>The runs of each algorithm on each problem.</summary>
    public int? Runs { get; init; }

    /// <summary>For an ablation or an audit, the evaluations of each run: a number, or a formula of D.</summary>
    public string? Budget { get; init; }

    /// <summary>For an ablation or an audit, the number of variables. A reproduction runs only that part.</summary>
    public int? Dimension { get; init; }

    /// <summary>For an ablation, its problems: ids, wildcards or files. For a reproduction, those to run.</summary>
    public IReadOnlyList<string> Problems { get; init; } = [];

    /// <summary>For a reproduction, the labels of the algorithms to run.</summary>
    public IReadOnlyList<string> Algorithms { get; init; } = [];

    /// <summary>For a reproduction, overrides of its file, such as <c>budget=1000*D</c>.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];
}
