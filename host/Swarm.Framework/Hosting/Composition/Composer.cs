using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Runs;

namespace Swarm.Hosting.Composition;

/// <summary>The DI scope of one run. It builds blueprints, and disposes what they made.</summary>
internal sealed class Composer(IServiceProvider services) : IDisposable
{
    private readonly Dictionary<Blueprint, object?> _shared = [];
    private readonly Dictionary<string, Points> _memories = new(StringComparer.OrdinalIgnoreCase);
    private readonly Stack<IDisposable> _owned = [];
    private RunContext? _run;

    public IServiceProvider Services { get; } = services;

    public StepCredit Credit { get; } = new();

    /// <summary>The run. It is set once the problem is built, since it is made from the problem.</summary>
    public RunContext Run
    {
        get =>
            _run
            ?? throw new InvalidOperationException(
                "A problem is built before its run, so it cannot ask for the RunContext."
            );
        set => _run = value;
    }

    public static void AddTo(IServiceCollection services) =>
        services.AddScoped(scope => new Composer(scope)).AddScoped(scope => scope.GetRequiredService<Composer>().Run);

    public object? Once(Blueprint blueprint) =>
        _shared.TryGetValue(blueprint, out var built) ? built : _shared[blueprint] = blueprint.Build(this);

    public Points Layer(string name) =>
        name switch
        {
            BindingScope.Position => Run.Population.Position,
            BindingScope.PersonalBest => Run.Population.PersonalBest,
            _ => _memories.TryGetValue(name, out var memory) ? memory : _memories[name] = Run.Population.AddLayer(),
        };

    /// <summary>Has something disposed with the run, if it is disposable.</summary>
    public T Own<T>(T built)
    {
        if (built is IDisposable disposable)
        {
            _owned.Push(disposable);
        }

        return built;
    }

    public void Dispose()
    {
        while (_owned.TryPop(out var disposable))
        {
            disposable.Dispose();
        }
    }
}
