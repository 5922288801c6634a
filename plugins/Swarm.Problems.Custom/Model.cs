using Swarm.Problems.Custom.Fitting;
using Swarm.Problems.Custom.Programs;

namespace Swarm.Problems.Custom;

/// <summary>A constraint whose value is one slot minus another.</summary>
internal sealed record Constraint(string Name, bool IsEquality, int Left, int Right)
{
    /// <summary>
    /// Whether it names a small quantity: a side that is a constant, or a factor below the tolerance.
    /// </summary>
    public bool StatesItsScale { get; init; }

    /// <summary>Whether the user has been warned that its tolerance is too wide.</summary>
    public bool IsKnownToBeLoose { get; init; }
}

internal sealed record Objective(string Name, int Slot, bool Maximize);

/// <summary>A problem file, checked and compiled. All instances of the problem share it.</summary>
internal sealed record Model
{
    public required IReadOnlyList<Variable> Variables { get; init; }

    public required IReadOnlyList<IReadOnlyList<double>> StartingPoints { get; init; }

    /// <summary>The length of the array on which <see cref="Compute"/> works. The variables come first.</summary>
    public required int Slots { get; init; }

    /// <summary>Computes every formula, once the variables and the programs' results are in their slots.</summary>
    public required Action<double[]> Compute { get; init; }

    /// <summary>The rough time of <see cref="Compute"/>, in nanoseconds.</summary>
    public required double Cost { get; init; }

    /// <summary>The programs that each point calls, in order.</summary>
    public required Command[] Commands { get; init; }

    /// <summary>Those to minimise, then those to maximise.</summary>
    public required Objective[] Objectives { get; init; }

    /// <summary>The fit that gives the only objective, if there is one.</summary>
    public required FitModel? Fit { get; init; }

    /// <summary>The inequalities, then the equalities.</summary>
    public required Constraint[] Constraints { get; init; }

    /// <summary>What an answer shows beside the variables.</summary>
    public required IReadOnlyList<(string Name, int Slot)> Figures { get; init; }

    public required IReadOnlyList<InputFault> Warnings { get; init; }
}
