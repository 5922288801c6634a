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

    /// <summary>Refuses a number of lists that does not fit the number of groups.</summary>
    public static void CheckGroups(Split split, int listed, bool hasEach)
    {
        if (listed == 0 && !hasEach)
        {
            throw new InputException("Give 'groups', with one list for each group, or 'each', with one list for all.");
        }

        if (listed > split.Count || (listed < split.Count && !hasEach))
        {
            throw new InputException(
                $"'by' makes {split.Count} groups, but 'groups' lists {listed}. Write [] for a group that does nothing."
            )
            {
                Option = "Groups",
            };
        }
    }
}
