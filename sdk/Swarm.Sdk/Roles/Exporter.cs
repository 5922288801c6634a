namespace Swarm.Sdk;

/// <summary>
/// A format of <c>swarm export</c>, under the component's name. Like a problem, it is built outside any run.
/// </summary>
public abstract class Exporter : Component
{
    /// <summary>
    /// Writes the runs into a folder that exists. They come cell by cell, and are read as they are taken.
    /// </summary>
    public abstract void Write(IEnumerable<FinishedRun> runs, string folder);
}
