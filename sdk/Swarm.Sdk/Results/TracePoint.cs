namespace Swarm.Sdk;

/// <summary>
/// A new best of a run: the evaluation that found it, counted from 1, and its value in the problem's sense.
/// </summary>
public readonly record struct TracePoint(long Evaluations, double Value, double Violation);
