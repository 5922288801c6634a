using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Data;
using Swarm.Hosting.Plugins;
using Swarm.Hosting.Runs;
using Swarm.Results;

namespace Swarm.Hosting;

/// <summary>
/// The loaded plugins and their services: the way from configuration to a run. Runs may share it across threads.
/// </summary>
internal sealed class SwarmHost : IDisposable
{
    private readonly PlanMemory _plans = new();
    private readonly Lazy<ServiceProvider> _services;

    public SwarmHost(HostOptions options)
        : this(options, [.. PluginReader.LoadAll(PluginFinder.Find(options)), .. options.InProcess]) { }

    public SwarmHost(HostOptions options, IReadOnlyList<Plugin> plugins)
    {
        Options = options;
        Catalogue = new Catalogue(plugins);
        IServiceCollection services = new ServiceCollection();
        foreach (var service in plugins.SelectMany(plugin => plugin.Services))
        {
            services.Add(service);
        }

        // The host's own come last, so that no plugin replaces them.
        services.AddSingleton<IDataStore>(new DataStore(options));
        Composer.AddTo(services);
        _services = new(() => services.BuildServiceProvider());
    }

    public HostOptions Options { get; }

    public Catalogue Catalogue { get; }

    public IServiceProvider Services => _services.Value;

    /// <summary>
    /// The problems that an id, a wildcard, a path or a node stands for. Those with faults are left out.
    /// </summary>
    public IReadOnlyList<ProblemPlan> PlanProblems(Setting node, Faults faults) =>
        new ProblemResolver(Catalogue, Services, faults).Resolve(node);

    /// <summary>An instance of a problem outside any run, and the scope that owns it.</summary>
    public (Problem Problem, IDisposable Scope) Instantiate(ProblemPlan plan)
    {
        var scope = Services.CreateScope();
        return (plan.Create(scope.ServiceProvider.GetRequiredService<Composer>()), scope);
    }

    /// <summary>Finds an algorithm by name or path; null if there were faults.</summary>
    public AlgorithmChoice? FindAlgorithm(Setting nameOrPath, Faults faults) =>
        faults.Try(nameOrPath.Location, () => AlgorithmChoice.Find(nameOrPath, Catalogue, faults));

    /// <summary>Binds an algorithm for a problem and composes it once; null if there were faults.</summary>
    public AlgorithmPlan? PlanAlgorithm(
        AlgorithmChoice choice,
        ProblemPlan problem,
        long budget,
        Faults faults,
        Catalogue? earlier = null
    )
    {
        var catalogue = earlier ?? Catalogue;
        var memory = catalogue == Catalogue ? _plans : null;
        if (memory?.Recall(choice, problem, budget) is { } known)
        {
            return known;
        }

        var plan = choice.Bind(catalogue, problem.Dimension, budget, faults);
        return plan is null || !Composes(plan, problem, budget, faults)
            ? null
            : memory?.Keep(plan, problem, budget) ?? plan;
    }

    /// <summary>
    /// Builds a run without starting it, so that components can refuse their options or the problem before any work is
    /// done.
    /// </summary>
    public bool Composes(AlgorithmPlan algorithm, ProblemPlan problem, long budget, Faults faults) =>
        faults.Try(null, () =>
        {
            Suitability.CheckDeclared(algorithm.Choice, problem.Objectives.Count);
            using var trial = new Search(Services, new RunRequest(algorithm, problem, budget, 0), isTrial: true);
            Suitability.Check(
                trial.Algorithm,
                algorithm.Name,
                trial.Composer.Run.Space,
                Catalogue,
                algorithm.Choice?.Given.Location
            );
            return true;
        });

    /// <inheritdoc cref="Search.Run"/>
    public RunResult Run(RunRequest request, CancellationToken cancellation = default)
    {
        using var search = new Search(Services, request, cancellation: cancellation);
        return search.Run();
    }

    public void Dispose()
    {
        if (_services.IsValueCreated)
        {
            _services.Value.Dispose();
        }
    }
}
