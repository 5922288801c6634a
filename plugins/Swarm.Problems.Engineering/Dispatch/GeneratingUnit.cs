using System.Runtime.CompilerServices;

namespace Swarm.Problems.Engineering.Dispatch;

/// <summary>A thermal generator, whose fuel cost is A·P² + B·P + C + |E·sin(F·(Pmin − P))|.</summary>
internal sealed record GeneratingUnit(string Name, Limits Capacity, double A, double B, double C, double E, double F)
{
    /// <summary>The outputs that its ramp rates let it reach.</summary>
    public Limits Reach { get; private init; } = Capacity;

    /// <summary>The ranges strictly inside which it must not run.</summary>
    public Limits[] Zones { get; init; } = [];

    /// <summary>A bound on what one more or one less MW can change its cost by.</summary>
    public double SteepestCost => Math.Abs(2 * A * Capacity.Upper) + Math.Abs(B) + Math.Abs(E * F);

    public GeneratingUnit WithRamp(double previous, double up, double down) =>
        this with
        {
            Reach = new Limits(Math.Max(Capacity.Lower, previous - down), Math.Min(Capacity.Upper, previous + up)),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes FuelCost(Lanes output)
    {
        var smooth = (((A * output) + B) * output) + C;
        return E == 0 ? smooth : smooth + Lanes.Abs(E * LaneMath.Sin(F * (Capacity.Lower - output)));
    }
}
