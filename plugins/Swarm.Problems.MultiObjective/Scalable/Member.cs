namespace Swarm.Problems.MultiObjective.Scalable;

/// <summary>Which problem of its family an instance is.</summary>
internal sealed record Member(int Number);
