namespace Swarm.Algorithms.Steps;

/// <summary>The option <c>until</c> of a step that runs an algorithm.</summary>
internal sealed class Ending(Func<RunContext, Condition> until)
{
    /// <exception cref="InputException">The condition would never be asked.</exception>
    public static Ending? Of(Func<RunContext, Condition>? until, InnerAlgorithm algorithm, RunContext run)
    {
        if (until is null)
        {
            return null;
        }

        using var trial = until(run).HoldsAnyTime ? null : algorithm.Begin(run, new InnerStart());
        return trial is not { HasOneGeneration: true }
            ? new Ending(until)
            : throw new InputException(
                "This is asked after each generation, but the algorithm runs others, and so has only one. Use a "
                    + "condition on evaluations, such as 'no-improvement', or give its own step a 'budget'."
            )
            {
                Option = "Until",
            };
    }

    public void Watch(InnerRun inner) => inner.EndWhen(until(inner.Run));
}
