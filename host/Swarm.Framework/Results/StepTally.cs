namespace Swarm.Results;

/// <summary>What one named step cost and found during a run.</summary>
/// <param name="Step">Its label.</param>
/// <param name="Evaluations">How many points it evaluated.</param>
/// <param name="Improvements">How many of them were a new best of the run.</param>
internal sealed record StepTally(string Step, long Evaluations, long Improvements);
