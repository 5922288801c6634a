namespace Swarm.Results;

internal sealed record ObjectiveInfo(string Name, bool Maximize);
