using System.Runtime.CompilerServices;
using static Swarm.Sdk.LaneMath;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Kernels;

/// <summary>T_osz of BBOB, which CEC2013 borrowed: a smooth wobble around the identity, alike at every scale.</summary>
internal static class Oscillation
{
    [MethodImpl(Jit.Apart)]
    public static Lanes Of(Lanes v)
    {
        var positive = v > 0;
        var wobble = Wobble(Log(Select(Equal(v, 0), 1, Abs(v))), Select(positive, 10, 5.5), Select(positive, 7.9, 3.1));
        return v * Exp(0.049 * wobble);
    }

    [MethodImpl(Jit.Apart)]
    private static Lanes Wobble(Lanes logarithm, Lanes fast, Lanes slow) =>
        Sin(fast * logarithm) + Sin(slow * logarithm);
}
