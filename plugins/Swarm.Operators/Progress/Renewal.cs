namespace Swarm.Operators.Progress;

/// <summary>
/// A condition that tells a component when to renew itself. As in the step 'when', it learns whether that helped: the
/// next time that it is asked.
/// </summary>
internal sealed class Renewal(Condition condition)
{
    private Fitness? _bestWhenHeld;

    public bool Holds(Group group)
    {
        var bests = group.Run.Population.PersonalBest;
        var best = bests.Fitness(bests.BestOf(group.Members));
        if (_bestWhenHeld is { } before)
        {
            condition.Learn(improved: best < before);
        }

        _bestWhenHeld = condition.Holds(group) ? best : null;
        return _bestWhenHeld is not null;
    }
}
