using Swarm.Experiments.Planning;
using Swarm.Experiments.Running;
using Swarm.Experiments.Sharding;
using Swarm.Hosting;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Plugins;
using Swarm.Store;

namespace Swarm.Experiments.Tests.Store;

/// <summary>
/// A scratch folder with an experiment of 2 algorithms, 2 problems and 3 runs, and a plugin that can be rebuilt or made
/// to throw.
/// </summary>
internal sealed class Lab : IDisposable
{
    private readonly TempFolder _folder = new();

    public Lab()
    {
        Write(
            "mine.yaml",
            "population: { size: 8 }\nsteps: [{ use: vary, with: [{ use: levy-flight, scale: 0.25 }] }]"
        );
        Write("bowl.yaml", "variables: [{ name: x, min: -1, max: 2 }]\nminimize: x^2");
        Write(
            "trial.yaml",
            "algorithms: [pso, ./mine.yaml]\nproblems: [{ use: classic/sphere, dimension: 3 }, ./bowl.yaml]\nruns: "
                + "3\nbudget: 200"
        );
        BuildPlugin("first");
    }

    public SwarmHost Host { get; private set; }

    /// <summary>Called at each evaluation of the problem 'fragile'.</summary>
    public Action OnEvaluation { get; set; } = () => { };

    public string Out => PathOf("out");

    public string PathOf(string relative) => _folder.PathOf(relative);

    public string Write(string relative, string text) => _folder.Write(relative, text);

    public void BuildPlugin(string content)
    {
        var plugin = new Plugin("Acme", Write("Acme.dll", content), "added") { Version = "1.0.0" };
        plugin.Components.Add(
            CatalogueEntry.Of(typeof(Fragile), new ComponentAttribute("fragile", "A line."), [this], plugin)
        );
        Host?.Dispose();
        Host = new SwarmHost(new HostOptions(), [.. TestHost.Host.Catalogue.Plugins, plugin]);
    }

    public ExperimentPlan Plan(params string[] assignments) => Planner.Plan(Host, PathOf("trial.yaml"), assignments);

    public Workload Run(params string[] assignments) => Run(Plan(assignments), Out);

    public Workload Run(
        ExperimentPlan plan,
        string folder,
        Shard shard = null,
        int workers = 1,
        bool acceptRebuiltPlugins = false
    )
    {
        using var store = StoreWriter.Open(folder);
        var session = new ExperimentSession(store, plan, shard?.RunsOf(plan), acceptRebuiltPlugins);
        session.Run(new Runner(Host, workers), CancellationToken.None);
        return session.Workload;
    }

    /// <summary>The message of a refusal that leaves every byte of a folder's store as it was.</summary>
    public static string Refusal(string folder, Action work)
    {
        var before = StoreFile.Bytes(folder);
        var message = Assert.Throws<InputException>(work).Message;
        Assert.Equal(before, StoreFile.Bytes(folder));
        return message;
    }

    public void Dispose()
    {
        Host.Dispose();
        _folder.Dispose();
    }

    internal sealed class Fragile(Lab lab) : PointProblem
    {
        public override IReadOnlyList<Variable> Variables { get; } = Variable.Box(1, 0, 1);

        protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
        {
            lab.OnEvaluation();
            return x[0];
        }
    }
}
