namespace Swarm.Operators.Progress;

/// <summary>
/// Says when work that serves a whole generation is due, so that moving member by member does not repeat it N times.
/// </summary>
internal sealed class OncePerGeneration
{
    private readonly RunContext _run;
    private long _doneIn;

    public OncePerGeneration(RunContext run)
    {
        _run = run;
        run.Population.Resized += () => _doneIn = 0;
    }

    /// <summary>True the first time in a generation, and again after the members were renumbered.</summary>
    public bool IsDue()
    {
        var due = _doneIn != _run.Generation;
        _doneIn = _run.Generation;
        return due;
    }
}
