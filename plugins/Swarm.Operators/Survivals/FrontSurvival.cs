using Swarm.Operators.Fronts;

namespace Swarm.Operators.Survivals;

/// <summary>
/// Keeps whole fronts of parents and offspring together while they fit, and leaves the next one to a rule of its own.
/// </summary>
internal abstract class FrontSurvival(RunContext run) : Survival
{
    private readonly Group _rivals = new(run);

    protected FrontSort Fronts { get; } = new(run);

    protected Points Positions { get; } = run.Population.Position;

    public sealed override void Choose(Group parents, Group offspring, Group survivors)
    {
        _rivals.Set(parents.Members);
        foreach (var child in offspring.Members)
        {
            _rivals.Add(child);
        }

        Fronts.Sort(Positions, _rivals.Members);
        var whole = 0;
        while (whole < Fronts.Count && Fronts.Before(whole + 1).Length <= parents.Count)
        {
            whole++;
        }

        survivors.Set(Fronts.Before(whole));
        Observe();
        if (survivors.Count < parents.Count)
        {
            Cut(Fronts[whole], parents.Count - survivors.Count, survivors);
        }
    }

    /// <summary>Called in every generation, once the fronts are known.</summary>
    protected virtual void Observe() { }

    /// <summary>Adds so many points of a feasible front, which has more, to the survivors.</summary>
    protected abstract void Cut(Span<int> front, int count, Group survivors);
}
