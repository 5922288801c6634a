namespace Swarm.Hosting.Recipes;

internal enum ObjectiveCount
{
    One,
    Several,
    Any,
}

/// <summary>The keys of a recipe file.</summary>
internal sealed record RecipeFile
{
    public const int MaxSize = 1_000_000;

    [Option("The algorithm's name; by default the file's.")]
    public string? Name { get; init; }

    [Option("One sentence that says how it searches.")]
    public string? Description { get; init; }

    [Option("The publication that defines it.")]
    public string? Source { get; init; }

    [Option("Where it departs from its source, or rests on a reading of it.")]
    public string[] Notes { get; init; } = [];

    [Option("The plugins that it needs, each as in Acme.Moves or Acme.Moves >= 1.2.")]
    public string[] Requires { get; init; } = [];

    [Option("The name or path of a recipe whose keys this one takes over where it has none of its own.")]
    public string? Extends { get; init; }

    [Option(
        "Steps of that recipe to 'replace' 'with' others, to 'remove', or to 'add' some 'before' or 'after', by label."
    )]
    public Setting? Changes { get; init; }

    [Option("Recipes for its own 'run' steps, by name.")]
    public Setting? Recipes { get; init; }

    [Option("How many objectives it takes: by default one, or any if it only runs other algorithms.")]
    public ObjectiveCount? Objectives { get; init; }

    [Option("Defaults of the values that $name stands for. An experiment can override and sweep them.")]
    public Setting? Parameters { get; init; }

    [Option("Components of which $name gives the same instance wherever it is used.")]
    public Setting? Shared { get; init; }

    [Option("The members at the start. A recipe that begins by running another algorithm takes over that one's.")]
    public PopulationOptions? Population { get; init; }

    [Option(
        "Which of two points is better on a constrained problem. By default it is the handler of the recipe that runs "
            + "this one, or else the feasibility rules."
    )]
    public ConstraintHandler? Constraints { get; init; }

    [Option("Steps that run once, after the first population is evaluated.")]
    public Step[] Start { get; init; } = [];

    [Option("The steps of one generation.")]
    public required Step[] Steps { get; init; }

    [Option("A condition that ends the run with budget left. It is asked after each generation.")]
    public Condition? Stop { get; init; }

    internal sealed record PopulationOptions
    {
        [Option("The number of members.", Min = 1, Max = MaxSize)]
        public required int Size { get; init; }

        [Option("Where they start.", Default = "uniform")]
        public required Initializer Initializer { get; init; }

        [Option("Names of further layers, each a point per member that starts and is evaluated like the position.")]
        public string[] Memories { get; init; } = [];
    }
}
