namespace Swarm.Problems.Custom.Programs.Simulators;

/// <summary>What goes into a point's folder, and what is read from it.</summary>
internal sealed record Simulation(
    IReadOnlyList<Template> Templates,
    IReadOnlyList<Supply> Supplies,
    IReadOnlyList<Output> Outputs,
    PointFolders Folders
);
