using Swarm.Framework;

namespace Swarm.Results;

/// <summary>
/// What all runs of a cell share. The definitions are the resolved recipe and problem, as JSON. <c>Runs</c> is how many
/// are planned.
/// </summary>
internal sealed record CellInfo(
    CellKey Key,
    long Budget,
    double? TargetError,
    double? BestKnown,
    bool Maximize,
    string AlgorithmDefinition,
    string ProblemDefinition,
    int? Runs = null
)
{
    /// <summary>Null for a plain cell.</summary>
    public CellFacts? Facts { get; init; }

    /// <summary>The problem as tables and plots name it, with its options and dimension.</summary>
    public string Title => ProblemTitle.Of(Key.Problem, Key.Dimension, ProblemDefinition);

    /// <summary>It may be empty if there is only one.</summary>
    public IReadOnlyList<Goal> Objectives
    {
        get => Facts?.Objectives ?? [];
        init => Facts = (Facts ?? new()) with { Objectives = value };
    }

    public IReadOnlyList<string> VariableNames
    {
        get => Facts?.VariableNames ?? [];
        init => Facts = (Facts ?? new()) with { VariableNames = value };
    }

    /// <summary>With several objectives, points spread over the true front, if it is known.</summary>
    public IReadOnlyList<IReadOnlyList<double>> TrueFront
    {
        get => Facts?.TrueFront ?? [];
        init => Facts = (Facts ?? new()) with { TrueFront = value };
    }

    /// <summary>For a problem of two variables whose positions were observed.</summary>
    public Landscape? Landscape
    {
        get => Facts?.Landscape;
        init => Facts = (Facts ?? new()) with { Landscape = value };
    }

    /// <summary>Whether its runs were made elsewhere.</summary>
    public bool IsImported
    {
        get => Facts?.IsImported == true;
        init => Facts = (Facts ?? new()) with { IsImported = value };
    }

    /// <summary>
    /// What the runs' values are, where the analysis has put a measure of their fronts in their place.
    /// </summary>
    public string? Indicator { get; init; }

    /// <summary>As it holds for one run, whose instance of the problem may have a best value of its own.</summary>
    public CellInfo For(RunResult run) =>
        run.BestKnown is { } best && best != BestKnown ? this with { BestKnown = best } : this;

    /// <summary>
    /// How far a value falls short of the best known one, or null if none is known. It is not rounded to zero.
    /// </summary>
    public double? ErrorOf(double value) => Maximize ? BestKnown - value : value - BestKnown;

    /// <summary>The reverse of <see cref="ErrorOf"/>, for a cell that has a best known value.</summary>
    public double ValueOf(double error) => BestKnown!.Value + (Maximize ? -error : error);
}
