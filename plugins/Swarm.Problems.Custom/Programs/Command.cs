using Swarm.Problems.Custom.Programs.Simulators;

namespace Swarm.Problems.Custom.Programs;

/// <summary>An external program as a problem file describes it. All workers and runs of the problem share it.</summary>
/// <param name="Program">Its full path.</param>
/// <param name="Arguments">Its arguments, which may hold placeholders.</param>
/// <param name="Placeholders">What puts a point into them.</param>
/// <param name="Folder">The problem file's folder.</param>
/// <param name="Timeout">The longest time for one point.</param>
/// <param name="Results">How many numbers it gives for a point.</param>
internal sealed record Command(
    string Program,
    string[] Arguments,
    Placeholders Placeholders,
    string Folder,
    TimeSpan Timeout,
    int Results
)
{
    /// <summary>The slot of its first result.</summary>
    public required int Slot { get; init; }

    /// <summary>The hashes of the files that make up the model.</summary>
    public string Fingerprint { get; init; } = "";

    /// <summary>Its files, if it works through files; null if it prints its results on a line.</summary>
    public Simulation? Simulation { get; init; }

    public TrackRecord Record { get; } = new();

    public ResultMemory Memory { get; } = new(Results);

    /// <summary>Whether it is started once for each point, and not kept alive.</summary>
    public bool PerPoint => Simulation is not null || Arguments.SelectMany(Placeholders.VariablesIn).Any();

    public Span<double> ResultsIn(double[] slots) => slots.AsSpan(Slot, Results);
}
