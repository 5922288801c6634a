namespace Swarm.Results;

/// <summary>One algorithm on one problem at one dimension, by their labels.</summary>
internal sealed record CellKey(string Algorithm, string Problem, int Dimension)
{
    public override string ToString() => $"{Algorithm} on {Problem} (D = {Dimension})";
}

/// <summary>One run of a cell, counted from 1.</summary>
internal sealed record RunKey(CellKey Cell, int Run);

/// <summary>A run that has ended: with a result, or with the message of what it threw.</summary>
internal sealed record RunRecord(RunKey Key, ulong Seed, RunResult? Result, string? Failure = null);
