using Swarm.Framework;

namespace Swarm.Results;

/// <summary>The outcome of one search: its best point by the feasibility rules, and how it got there.</summary>
internal sealed record RunResult
{
    /// <summary>
    /// The series that holds the front at some moments: its points' objectives, one point after another.
    /// </summary>
    public const string FrontSeries = "front";

    public required StopReason Stop { get; init; }

    public required long Evaluations { get; init; }

    /// <summary>The plain objective in the problem's sense; NaN if no evaluation succeeded.</summary>
    public required double Value { get; init; }

    /// <summary>The sum of the constraints' violations; +∞ if no evaluation succeeded.</summary>
    public required double Violation { get; init; }

    /// <summary>The point as the problem saw it; empty if no evaluation succeeded.</summary>
    public IReadOnlyList<double> Point { get; init; } = [];

    /// <summary>Its inequalities, then its equalities.</summary>
    public IReadOnlyList<double> Constraints { get; init; } = [];

    /// <summary>How many evaluations gave NaN or an infinity.</summary>
    public long FailedEvaluations { get; init; }

    /// <summary>What the problem last said about a failed evaluation.</summary>
    public string? LastFailure { get; init; }

    public IReadOnlyList<TracePoint> Trace { get; init; } = [];

    public IReadOnlyList<StepTally> Steps { get; init; } = [];

    /// <summary>The time of the search itself.</summary>
    public double Seconds { get; init; }

    /// <summary>With several objectives, the feasible points at the end that no other of them dominates.</summary>
    public IReadOnlyList<FrontPoint> Front { get; init; } = [];

    /// <summary>
    /// What its observers noted. With several objectives, the series <see cref="FrontSeries"/> is always among them.
    /// </summary>
    public IReadOnlyList<Observation> Observations { get; init; } = [];

    /// <summary>Why the algorithm ended by itself, if it said so. It is not stored.</summary>
    public string? FinishedBecause { get; init; }

    /// <summary>Whether a point's value varies. It is not stored.</summary>
    public bool IsNoisy { get; init; }

    /// <summary>Under noise, the standard error of the value, which is then a mean. It is not stored.</summary>
    public double? StandardError { get; init; }

    /// <summary>That of its own instance of the problem; null means the cell's.</summary>
    public double? BestKnown { get; init; }

    public bool Feasible => Violation == 0;
}
