using Swarm.Operators.Sampling;

namespace Swarm.Operators.Kernels;

/// <summary>A compiled rule, and what each run must hand it.</summary>
/// <param name="Apply">Moves a batch.</param>
/// <param name="Guides">The names of its guides, in the order in which it asks them.</param>
/// <param name="Controls">The names of its controls, likewise.</param>
/// <param name="LevyDraws">How many rows of Lévy steps it draws for a member.</param>
/// <param name="KeptDraws">How many rows of random numbers it copies.</param>
internal sealed record Kernel(
    Action<Batch, KernelInputs> Apply,
    IReadOnlyList<string> Guides,
    IReadOnlyList<string> Controls,
    int LevyDraws,
    int KeptDraws
);

/// <summary>What belongs to one run of a <see cref="Kernel"/>.</summary>
internal sealed record KernelInputs(Guide[] Guides, Control[] Controls, LevySteps[] Levy, Matrix Kept)
{
    public Row Keep(int place, Row draws)
    {
        Kept[place].CopyFrom(draws);
        return Kept[place];
    }
}
