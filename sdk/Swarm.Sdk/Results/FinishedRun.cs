namespace Swarm.Sdk;

/// <summary>One run of an experiment, as it was stored.</summary>
public sealed record FinishedRun
{
    /// <summary>The algorithm's label.</summary>
    public required string Algorithm { get; init; }

    /// <summary>The problem's label.</summary>
    public required string Problem { get; init; }

    /// <summary>The number of variables.</summary>
    public int Dimension { get; init; }

    /// <summary>Its number, from 1.</summary>
    public int Run { get; init; }

    /// <summary>The seed that repeats it.</summary>
    public ulong Seed { get; init; }

    /// <summary>How many points it evaluated.</summary>
    public long Evaluations { get; init; }

    /// <summary>The objective of its best point; NaN if no evaluation succeeded.</summary>
    public double Value { get; init; }

    /// <summary>How far that falls short of the best known value; null if none is known.</summary>
    public double? Error { get; init; }

    /// <summary>The sum of that point's violations, which is 0 if it is feasible.</summary>
    public double Violation { get; init; }

    /// <summary>The time of the search itself.</summary>
    public double Seconds { get; init; }

    /// <summary>The best point.</summary>
    public IReadOnlyList<double> Point { get; init; } = [];

    /// <summary>Its way there: the last new best up to each checkpoint.</summary>
    public IReadOnlyList<TracePoint> Trace { get; init; } = [];

    /// <summary>With several objectives, its final front.</summary>
    public IReadOnlyList<FrontPoint> Front { get; init; } = [];

    /// <summary>What its observers noted.</summary>
    public IReadOnlyList<Observation> Observations { get; init; } = [];
}
