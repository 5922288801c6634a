namespace Swarm.Framework;

/// <summary>
/// One algorithm on one problem, in the figures of summary.csv. They are of its feasible runs' errors, or of their
/// values where no best is known.
/// </summary>
public sealed record CellStatistics
{
    internal CellStatistics() { }

    /// <summary>The algorithm's label.</summary>
    public string Algorithm { get; internal init; } = "";

    /// <summary>The problem's label.</summary>
    public string Problem { get; internal init; } = "";

    /// <summary>The number of variables.</summary>
    public int Dimension { get; internal init; }

    /// <summary>The runs that have a result.</summary>
    public int Runs { get; internal init; }

    /// <summary>The mean.</summary>
    public double Mean { get; internal init; }

    /// <summary>The standard deviation, with n − 1.</summary>
    public double StandardDeviation { get; internal init; }

    /// <summary>The median.</summary>
    public double Median { get; internal init; }

    /// <summary>The best.</summary>
    public double Best { get; internal init; }

    /// <summary>The worst.</summary>
    public double Worst { get; internal init; }

    /// <summary>The share of runs that ended feasible.</summary>
    public double FeasibleRate { get; internal init; }

    /// <summary>The share that reached the best known value or the target; NaN if none is known.</summary>
    public double SuccessRate { get; internal init; }
}

/// <summary>An algorithm's place over the problems that all have run.</summary>
public sealed record AlgorithmRank
{
    internal AlgorithmRank() { }

    /// <summary>Its label.</summary>
    public string Algorithm { get; internal init; } = "";

    /// <summary>Its mean rank, from 1 for the best.</summary>
    public double MeanRank { get; internal init; }

    /// <summary>Its p-value against the best ranked, with Holm's correction; NaN for that one.</summary>
    public double HolmP { get; internal init; }
}
