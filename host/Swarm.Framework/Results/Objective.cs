namespace Swarm.Results;

internal sealed record Objective(string Name, bool Maximize);
