using System.Runtime.CompilerServices;

namespace Swarm.Problems.Kernels;

/// <summary>A function of one point per lane: block i of z holds coordinate i.</summary>
internal delegate Lanes Kernel(Row z);

internal static class Jit
{
    /// <summary>
    /// For every method that does much with <see cref="Lanes"/>. Inlined into a small caller, it would use up the JIT's
    /// allowance and leave each operator a call, at a tenth of the speed. This also spares it the unoptimised first
    /// tier.
    /// </summary>
    public const MethodImplOptions Apart = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;
}
