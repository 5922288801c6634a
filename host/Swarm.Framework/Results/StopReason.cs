namespace Swarm.Framework;

/// <summary>Why a search stopped.</summary>
public enum StopReason
{
    /// <summary>The budget is spent.</summary>
    Budget,

    /// <summary>A feasible point has reached the target.</summary>
    Target,

    /// <summary>The time limit is reached.</summary>
    TimeLimit,

    /// <summary>The caller has cancelled or stopped it.</summary>
    Cancelled,

    /// <summary>The algorithm has ended by itself, with budget left.</summary>
    Finished,
}
