namespace Swarm.Algorithms.Steps;

/// <summary>Carries members between a run and the algorithms that it runs.</summary>
internal sealed class Handover(RunContext run)
{
    /// <summary>A copy of the group's positions.</summary>
    public static Points Members(Group group)
    {
        var points = new Points(group.Run, group.Count);
        for (var k = 0; k < group.Count; k++)
        {
            points.Copy(k, group.Run.Population.Position, group.Members[k]);
        }

        return points;
    }

    /// <summary>
    /// A recipe without a population takes over the points. In any other, the best of them replace the group's worst
    /// members: as many as fit, or else only one that is better than all of the group.
    /// </summary>
    public void Receive(Group group, Points points, bool replacesAll)
    {
        var population = run.Population;
        if (points.Count == 0)
        {
            return;
        }

        int[] order = [.. Enumerable.Range(0, points.Count)];
        if (population.IsBorrowed && group == population.All)
        {
            population.Resize(0);
            population.Resize(points.Count);
            Array.ForEach(order, member => population.MoveTo(member, points, member));
            run.Refit(population.Position, population.All.Members);
            return;
        }

        var ranked = new Group(run).Rank(group, population.Position);
        points.Sort(order);
        var isNews = points.Fitness(order[0]) < population.Position.Fitness(ranked[0]);
        var count =
            replacesAll || run.Space.Objectives > 1 ? Math.Min(order.Length, ranked.Length)
            : isNews ? 1
            : 0;
        for (var k = 0; k < count; k++)
        {
            population.MoveTo(ranked[ranked.Length - count + k], points, order[k]);
        }
    }
}
