namespace Swarm.Sdk;

/// <summary>What an <see cref="Observer"/> noted of one series after some evaluations.</summary>
public sealed record Observation(string Series, long Evaluations, IReadOnlyList<double> Values);
