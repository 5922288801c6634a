using System.Runtime.CompilerServices;

namespace Swarm.Operators.Algebra;

/// <summary>Vector arithmetic that several components need.</summary>
internal static class Rows
{
    /// <summary>y ← y + a·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(this Row y, double a, Row x)
    {
        for (var b = 0; b < y.Blocks; b++)
        {
            y[b] = Lanes.MultiplyAdd(a, x[b], y[b]);
        }
    }

    public static void SetToMean(this Row mean, Points layer, ReadOnlySpan<int> members)
    {
        var rows = layer.Rows;
        for (var b = 0; b < mean.Blocks; b++)
        {
            Lanes sum = 0;
            foreach (var member in members)
            {
                sum += rows[member][b];
            }

            mean[b] = sum / members.Length;
        }
    }

    public static double Distance(Row a, Row b)
    {
        ReadOnlySpan<double> x = a.Values,
            y = b.Values;
        var sum = 0.0;
        for (var j = 0; j < x.Length; j++)
        {
            sum += (x[j] - y[j]) * (x[j] - y[j]);
        }

        return Math.Sqrt(sum);
    }

    /// <summary>Turns coordinates in the unit cube into coordinates in the box.</summary>
    public static void SetFromUnitCube(this Row x, Row unit, SearchSpace space)
    {
        Row lower = space.Lower,
            range = space.Range,
            upper = space.Upper;
        for (var b = 0; b < x.Blocks; b++)
        {
            x[b] = Lanes.Min(Lanes.MultiplyAdd(unit[b], range[b], lower[b]), upper[b]);
        }
    }

    /// <summary>Reflects each coordinate at the bound that it has passed, then clamps.</summary>
    public static void Reflect(this Row x, SearchSpace space)
    {
        Row lower = space.Lower,
            upper = space.Upper;
        for (var b = 0; b < x.Blocks; b++)
        {
            var inside = Lanes.Clamp(x[b], lower[b], upper[b]);
            x[b] = Lanes.Clamp(inside + (inside - x[b]), lower[b], upper[b]);
        }
    }

    /// <summary>Gives each coordinate that is outside a uniform value in its range.</summary>
    public static void RedrawOutside(this Row x, RunContext run)
    {
        Row lower = run.Space.Lower,
            upper = run.Space.Upper,
            range = run.Space.Range,
            u = run.Random.Uniforms(x.Length);
        for (var b = 0; b < x.Blocks; b++)
        {
            x[b] = Lanes.Select(
                (x[b] >= lower[b]) & (x[b] <= upper[b]),
                x[b],
                Lanes.MultiplyAdd(u[b], range[b], lower[b])
            );
        }
    }

    /// <summary>Puts a coordinate that is d beyond a bound uniformly within min(d, range) of that bound.</summary>
    public static void RedrawWithinOvershoot(this Row x, RunContext run)
    {
        Row lower = run.Space.Lower,
            upper = run.Space.Upper,
            range = run.Space.Range,
            u = run.Random.Uniforms(x.Length);
        for (var b = 0; b < x.Blocks; b++)
        {
            var bound = Lanes.Clamp(x[b], lower[b], upper[b]);
            x[b] = Lanes.MultiplyAdd(u[b], Lanes.Clamp(bound - x[b], -range[b], range[b]), bound);
        }
    }

    /// <summary>Overwrites a member's point in a layer. A new position may be a new personal best too.</summary>
    public static void Replace(this Population population, Points layer, int member, Points source, int index)
    {
        if (layer == population.Position)
        {
            population.MoveTo(member, source, index);
        }
        else
        {
            layer.Copy(member, source, index);
        }
    }
}
