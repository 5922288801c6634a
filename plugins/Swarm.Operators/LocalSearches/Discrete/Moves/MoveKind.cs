namespace Swarm.Operators.LocalSearches.Discrete.Moves;

internal enum MoveKind
{
    /// <summary>One integer variable takes another value; a binary one flips.</summary>
    Change,

    /// <summary>Two integer variables trade values.</summary>
    Exchange,

    /// <summary>Two integer variables move by ±1 each.</summary>
    PairedStep,

    /// <summary>Two items of a permutation change places.</summary>
    Swap,

    /// <summary>A stretch of a permutation is reversed (2-opt).</summary>
    Inversion,

    /// <summary>Up to three items of a permutation move elsewhere (or-opt).</summary>
    Insertion,
}
