namespace Swarm.Algorithms.Steps;

internal static class StepLists
{
    public static void Apply(this Step[] steps, Group group)
    {
        for (var i = 0; i < steps.Length && (group.Count > 0 || group == group.Run.Population.All); i++)
        {
            steps[i].Apply(group);
        }
    }
}
