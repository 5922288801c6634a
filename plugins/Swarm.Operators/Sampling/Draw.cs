using System.Runtime.CompilerServices;

namespace Swarm.Operators.Sampling;

/// <summary>How often a random factor is drawn.</summary>
internal enum Draw
{
    /// <summary>A fresh number for every coordinate, which makes the move depend on the axes.</summary>
    PerCoordinate,

    /// <summary>One number for the whole vector.</summary>
    PerMember,

    /// <summary>No random factor: it is 1.</summary>
    None,
}

/// <summary>A random factor of a move, drawn as its <see cref="Draw"/> says.</summary>
internal readonly ref struct Factor
{
    private readonly Row _each;
    private readonly double _all;

    public Factor(Row each) => _each = each;

    public Factor(double all) => _all = all;

    public Lanes this[int block]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _each.Length == 0 ? _all : _each[block];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Factor Uniform(RandomSource random, Draw draw, int dimension) =>
        draw == Draw.PerCoordinate
            ? new(random.Uniforms(dimension))
            : new(draw == Draw.PerMember ? random.Uniform() : 1);
}
