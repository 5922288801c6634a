namespace Swarm.Operators.Progress;

internal static class SingleObjective
{
    /// <summary>Refuses a run with several objectives, for a component that would rank by just one of them.</summary>
    public static RunContext WithOneObjective(this RunContext run) =>
        run.Space.Objectives == 1
            ? run
            : throw new InputException(
                $"It ranks members by one objective, but the problem has {run.Space.Objectives}."
            );
}
