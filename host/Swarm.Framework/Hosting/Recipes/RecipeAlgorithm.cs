namespace Swarm.Hosting.Recipes;

/// <summary>The one loop that all recipes share.</summary>
internal sealed class RecipeAlgorithm(RecipeFile recipe, IReadOnlyList<Points> memories, string stopRule)
    : GenerationalAlgorithm
{
    public override bool HasOneGeneration => recipe.Start.Concat(recipe.Steps).Any(step => step.TakesRest);

    public override bool HasMembers => recipe.Population is not null;

    public override bool Handles(int objectives) =>
        recipe.Objectives switch
        {
            ObjectiveCount.Several => objectives > 1,
            ObjectiveCount.Any => true,
            null when recipe.Population is null => true,
            _ => objectives == 1,
        };

    public override void Start(RunContext run)
    {
        if (recipe.Constraints is not null)
        {
            run.Use(recipe.Constraints);
        }

        if (recipe.Stop is { HoldsAnyTime: true })
        {
            run.InnerBatchEvaluated += () => StopIfDue(run);
        }

        var population = run.Population;
        population.IsBorrowed = recipe.Population is null;
        var inherited = Math.Min(run.Inherited.Count, recipe.Population?.Size ?? int.MaxValue);
        population.Resize(recipe.Population?.Size ?? inherited);
        Place(run, inherited);
        run.Evaluate(population.Position, population.All.Members[inherited..]);
        run.Refit(population.Position, population.All.Members);
        foreach (var member in population.All.Members)
        {
            population.PersonalBest.Copy(member, population.Position, member);
        }

        foreach (var memory in memories)
        {
            recipe.Population!.Initializer.Fill(run, memory.Rows);
            run.Evaluate(memory);
        }

        Apply(recipe.Start, population.All);
    }

    public override void Generation(RunContext run)
    {
        Apply(recipe.Steps, run.Population.All);
        run.EndGeneration();
        StopIfDue(run);
    }

    private static void Apply(Step[] steps, Group group)
    {
        foreach (var step in steps)
        {
            step.Apply(group);
        }
    }

    private void StopIfDue(RunContext run)
    {
        if (recipe.Stop?.Holds(run.Population.All) == true)
        {
            run.Finish(stopRule);
        }
    }

    /// <summary>Inherited points come first, with their evaluations; if there are too many, the best of them.</summary>
    private void Place(RunContext run, int inherited)
    {
        var positions = run.Population.Position;
        recipe.Population?.Initializer.Fill(run, positions.Rows);
        foreach (var (member, start) in run.Space.StartingPoints.Take(positions.Count).Index())
        {
            start.ToArray().CopyTo(positions[member].Values);
        }

        int[] order = [.. Enumerable.Range(0, run.Inherited.Count)];
        if (inherited < order.Length)
        {
            run.Inherited.Sort(order);
        }

        for (var member = 0; member < inherited; member++)
        {
            positions.Copy(member, run.Inherited, order[member]);
        }
    }
}
