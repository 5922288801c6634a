namespace Swarm.Problems.Cec.Functions;

/// <summary>A function of a suite, or a component of one, apart from its data.</summary>
internal abstract class Definition
{
    /// <summary>What a composition calls it.</summary>
    public abstract string Name { get; }

    public virtual string Description => Name;

    /// <summary>How many frames it takes from its files.</summary>
    public virtual int Frames => 1;

    /// <summary>Whether the rows of its matrices come in the order of its shuffle file.</summary>
    public virtual bool Shuffles => false;

    /// <summary>Joins it to its data, which starts at the first frame.</summary>
    public abstract Objective Place(ReadOnlySpan<Frame> frames);
}

/// <summary>A function with its data, and without its bias.</summary>
/// <param name="Evaluate">Keeps no state, so that runs can share it.</param>
/// <param name="Cost">The rough time for one point, in nanoseconds.</param>
/// <param name="Alone">A quicker way to the same bits for a lone point, if there is one.</param>
internal sealed record Objective(Evaluation Evaluate, double Cost, LoneEvaluation? Alone = null);

/// <summary>The values of one point per lane. It writes only to the scratch space.</summary>
internal delegate Lanes Evaluation(Row x, Scratch scratch);

/// <summary>The value of one point that lies along its row. It writes only to the scratch space.</summary>
internal delegate double LoneEvaluation(Row point, Scratch scratch);
