namespace Swarm.Operators.Conditions;

/// <summary>What a search may count in a problem. Fixed variables count nowhere.</summary>
internal enum Trait
{
    Variables,
    Reals,

    /// <summary>Whole numbers and rising lists of values, binaries among them.</summary>
    Integers,

    /// <summary>Variables with two values.</summary>
    Binaries,

    /// <summary>Variables whose values are names.</summary>
    Choices,

    /// <summary>The items of permutations.</summary>
    PermutedItems,

    /// <summary>Positive real variables whose bounds lie three decades apart or more.</summary>
    WideRanges,
    Constraints,
    Equalities,
    Objectives,

    /// <summary>The terms of a fit's sum of squares.</summary>
    Residuals,
}

[Component("problem", "Holds if the problem has so many of something. It sees neither its name nor its optimum.")]
internal sealed class ProblemHas(ProblemHas.Options options, RunContext run) : Condition
{
    internal sealed record Options
    {
        [Option(
            "What is counted; several kinds are added up. A range is wide if it is positive and spans three decades."
        )]
        public required Trait[] Has { get; init; }

        [Option("The least number; by default 1, or 0 beside 'at-most'.", Min = 0)]
        public int? AtLeast { get; init; }

        [Option("The greatest number.", Min = 0)]
        public int? AtMost { get; init; }
    }

    private readonly bool _holds =
        options.Has.Sum(trait => Count(trait, run.Space)) is var count
        && count >= (options.AtLeast ?? (options.AtMost is null ? 1 : 0))
        && count <= (options.AtMost ?? int.MaxValue);

    public override bool? Foregone => _holds;

    public override bool HoldsAnyTime => true;

    public override bool Holds(Group group) => _holds;

    private static int Count(Trait trait, SearchSpace space)
    {
        int Free(Func<int, bool> counts) =>
            Enumerable.Range(0, space.Dimension).Count(j => space.Range.Values[j] > 0 && counts(j));
        return trait switch
        {
            Trait.Variables => Free(_ => true),
            Trait.Reals => Free(j => space.KindOf(j) == VariableKind.Real),
            Trait.Integers => Free(j => space.KindOf(j) == VariableKind.Ordinal),
            Trait.Binaries => Free(j => space.IsInteger(j) && space.Range.Values[j] == 1),
            Trait.Choices => Free(j => space.KindOf(j) == VariableKind.Nominal),
            Trait.PermutedItems => Free(j => space.KindOf(j) == VariableKind.Key),
            Trait.WideRanges => Free(space.SpansDecades),
            Trait.Constraints => space.Inequalities + space.Equalities,
            Trait.Equalities => space.Equalities,
            Trait.Objectives => space.Objectives,
            _ => space.Residuals,
        };
    }
}
