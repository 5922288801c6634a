namespace Swarm.Framework;

/// <summary>How far a tuning is.</summary>
/// <param name="Stage">As in "race 2", "final" or "test".</param>
/// <param name="Runs">The runs that have ended, of all races or of the test.</param>
/// <param name="MostRuns">How many there will be at most.</param>
/// <param name="Recalled">How many of those that have ended were found in the folder.</param>
public sealed record TuningProgress(string Stage, long Runs, long MostRuns, long Recalled);
