using Swarm.Problems.Bbob.Instances;

namespace Swarm.Problems.Bbob.Functions;

/// <summary>A function of the suite. Its kernel gives the value without f_opt and the penalty.</summary>
internal sealed record Function(int Number, string Title, Func<Instance, Kernel> Build)
{
    /// <summary>The number that goes into its seeds. Two functions borrow their neighbour's.</summary>
    public int SeedNumber { get; init; } = Number;

    /// <summary>The weight of the squared distance from the box.</summary>
    public double Penalty { get; init; }

    /// <summary>Whether that weight is divided by D.</summary>
    public bool DividesPenalty { get; init; }

    /// <summary>The matrices that it applies.</summary>
    public int Rotations { get; init; }

    /// <summary>The rough nanoseconds for each variable, apart from the matrices.</summary>
    public double Cost { get; init; } = 2;
}
