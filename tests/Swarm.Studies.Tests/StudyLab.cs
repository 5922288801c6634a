using Swarm.Experiments.Running;
using Swarm.Hosting;
using Swarm.Hosting.Plugins;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Studies.Tests;

/// <summary>A host with the parts below beside the built-in ones, and a folder to run studies in.</summary>
internal sealed class StudyLab : IDisposable
{
    private ResultStore? _store;

    public static SwarmHost Host { get; } = Load();

    public TempFolder Folder { get; } = new();

    public string Out => Folder.PathOf("out");

    public ExperimentResults Run(Study study)
    {
        using (var writer = StoreWriter.Open(Out))
        {
            new ExperimentSession(writer, study.Plan, null, false).Run(new Runner(Host, 2), CancellationToken.None);
        }

        _store = ResultStore.Open(Out, CancellationToken.None);
        return _store.Results;
    }

    public void Dispose()
    {
        _store?.Dispose();
        Folder.Dispose();
    }

    private static SwarmHost Load()
    {
        var own = new Plugin("fixtures", typeof(StudyLab).Assembly.Location, PluginFinder.Added);
        PluginReader.Register(own, typeof(StudyLab).Assembly);
        return new SwarmHost(TestHost.Host.Options, [.. TestHost.Host.Catalogue.Plugins, own]);
    }

    [Component("shrink", "Draws each candidate toward the origin.")]
    private sealed class Shrink : Variation
    {
        public override void Apply(Batch batch)
        {
            foreach (var member in batch.Members)
            {
                foreach (ref var coordinate in batch.Candidates[member].Values)
                {
                    coordinate *= 0.7;
                }
            }
        }
    }

    [Component("idle", "Draws a number, so that the runs differ, and changes nothing.")]
    private sealed class Idle : Variation
    {
        public override void Apply(Batch batch) => batch.Random.Uniform();
    }
}
