namespace Swarm.Hosting.Recipes;

/// <summary>The one loop that all recipes share.</summary>
internal sealed class RecipeAlgorithm(RecipeFile recipe, IReadOnlyList<Points> memories) : GenerationalAlgorithm
{
    public override void Start(RunContext run)
    {
        var population = run.Population;
        if (recipe.Constraints is not null)
        {
            run.Use(recipe.Constraints);
        }

        population.Resize(recipe.Population.Size);
        recipe.Population.Initializer.Fill(run, population.Position.Rows);
        foreach (var (member, start) in run.Space.StartingPoints.Take(population.Count).Index())
        {
            start.ToArray().CopyTo(population.Position[member].Values);
        }

        run.Evaluate(population.Position);
        run.Refit(population.Position, population.All.Members);
        foreach (var member in population.All.Members)
        {
            population.PersonalBest.Copy(member, population.Position, member);
        }

        foreach (var memory in memories)
        {
            recipe.Population.Initializer.Fill(run, memory.Rows);
            run.Evaluate(memory);
        }

        Apply(recipe.Start, population.All);
    }

    public override void Generation(RunContext run)
    {
        Apply(recipe.Steps, run.Population.All);
        run.EndGeneration();
    }

    private static void Apply(Step[] steps, Group group)
    {
        foreach (var step in steps)
        {
            step.Apply(group);
        }
    }
}
