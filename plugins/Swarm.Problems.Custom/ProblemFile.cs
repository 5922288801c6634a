using Swarm.Problems.Custom.Fitting;

namespace Swarm.Problems.Custom;

/// <summary>The keys of a problem file, but for <c>name</c> and <c>description</c>, which the host keeps.</summary>
internal sealed record ProblemFile
{
    public const double UsualTolerance = 1e-4;

    [Option("The variables, each with a name, and bounds or values.")]
    public required VariableEntry[] Variables { get; init; }

    [Option("Numbers, lists and lists of lists by name. Each may be a formula of the tables and of those above it.")]
    public Setting? Constants { get; init; }

    [Option("CSV or xlsx files by name, for formulas such as parts.cost[i].")]
    public IReadOnlyDictionary<string, FileInfo>? Tables { get; init; }

    [Option(
        "A simulator that runs in a fresh folder for each point: { command, templates, outputs, files, timeout, keep }."
    )]
    public Setting? Program { get; init; }

    [Option("Intermediate formulas by name. Each may use the variables, the constants and those above it.")]
    public Setting? Expressions { get; init; }

    [Option(
        "What to make small: a formula, or { command, timeout, inequalities, equalities, files } for a program, or "
            + "a list of these.",
        Alias = "minimise"
    )]
    public Setting? Minimize { get; init; }

    [Option("What to make large, in place of 'minimize' or beside it.", Alias = "maximise")]
    public Setting? Maximize { get; init; }

    [Option("A model to fit to data, in place of 'minimize'. The value is the sum of the squared residuals.")]
    public FitEntry? Fit { get; init; }

    [Option("Formulas with <=, >= or ==, each alone or as 'name: formula'.")]
    public Setting? Constraints { get; init; }

    [Option("An equality holds where its sides differ by at most this.", Min = 0)]
    public double Tolerance { get; init; } = UsualTolerance;

    [Option("A point to start from, or a list of them: a value for each variable, by name or in order.")]
    public Setting? Start { get; init; }

    [Option("The best value known, from which an experiment measures errors.")]
    public double? BestKnown { get; init; }

    [Option("Whether a point's value varies. The answer is then the mean of fresh evaluations.")]
    public bool Noisy { get; init; }

    /// <summary>
    /// Whether both were built from the same settings. A record compares collections by reference, and each run gets
    /// new ones.
    /// </summary>
    public bool IsSameAs(ProblemFile other) =>
        this with { Variables = other.Variables, Tables = other.Tables } == other
        && Variables.SequenceEqual(other.Variables)
        && (Tables?.AsEnumerable() ?? []).SequenceEqual(other.Tables?.AsEnumerable() ?? []);

    internal enum Spacing
    {
        Linear,
        Log,
    }

    internal sealed record VariableEntry
    {
        [Option("What formulas and the answer call it.")]
        public required Setting Name { get; init; }

        [Option(
            "Its least value, if it has one: a number or a formula of constants, or a list with one for each item."
        )]
        public Setting? Min { get; init; }

        [Option("Its greatest value, if it has one; the same as 'min' fixes it.")]
        public Setting? Max { get; init; }

        [Option("Whether it takes whole numbers only.")]
        public bool Integer { get; init; }

        [Option("Its unit, for the answer.")]
        public string? Unit { get; init; }

        [Option("Makes it a vector of this many items, or with [rows, columns] a matrix.")]
        public Setting? Size { get; init; }

        [Option("With 'log', the search gives each decade between its bounds the same room.")]
        public Spacing Scale { get; init; }

        [Option("A likely value. Where a bound is missing, it gives the search its scale.")]
        public Setting? Start { get; init; }

        [Option("Whether it is 0 or 1.")]
        public bool Binary { get; init; }

        [Option("The only values that it may take: a list of numbers or names, a constant list, or a table's column.")]
        public Setting? Values { get; init; }

        [Option("Makes it a vector that holds each of 1 to this number once.")]
        public Setting? Permutation { get; init; }
    }
}
