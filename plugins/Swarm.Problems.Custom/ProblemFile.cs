namespace Swarm.Problems.Custom;

/// <summary>The keys of a problem file, but for <c>name</c> and <c>description</c>, which the host keeps.</summary>
internal sealed record ProblemFile
{
    [Option("The variables, each with a name and bounds.")]
    public required VariableEntry[] Variables { get; init; }

    [Option("Numbers by name. Each may be a formula of those above it.")]
    public Setting? Constants { get; init; }

    [Option("Intermediate formulas by name. Each may use the variables, the constants and those above it.")]
    public Setting? Expressions { get; init; }

    [Option("What to make small: a formula, or { command, timeout, inequalities, equalities, files } for a program.")]
    public Setting? Minimize { get; init; }

    [Option("What to make large, in place of 'minimize'.")]
    public Setting? Maximize { get; init; }

    [Option("Formulas with <=, >= or ==, each alone or as 'name: formula'.")]
    public Setting? Constraints { get; init; }

    [Option("An equality holds where its sides differ by at most this.", Min = 0)]
    public double Tolerance { get; init; } = 1e-4;

    [Option("A point to start from, or a list of them: a value for each variable, by name or in order.")]
    public Setting? Start { get; init; }

    [Option("The best value known, from which an experiment measures errors.")]
    public double? BestKnown { get; init; }

    /// <summary>
    /// Whether both were built from the same settings. A record compares arrays by reference, and each run gets a new
    /// one.
    /// </summary>
    public bool IsSameAs(ProblemFile other) =>
        this with { Variables = other.Variables } == other && Variables.SequenceEqual(other.Variables);

    internal sealed record VariableEntry
    {
        [Option("What formulas and the answer call it.")]
        public required Setting Name { get; init; }

        [Option("Its least value: a number, or a formula of constants.")]
        public required Setting Min { get; init; }

        [Option("Its greatest value; the same as 'min' fixes it.")]
        public required Setting Max { get; init; }

        [Option("Whether it takes whole numbers only.")]
        public bool Integer { get; init; }

        [Option("Its unit, for the answer.")]
        public string? Unit { get; init; }
    }
}
