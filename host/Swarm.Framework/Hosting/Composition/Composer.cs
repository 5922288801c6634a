using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Runs;

namespace Swarm.Hosting.Composition;

/// <summary>The DI scope of one run. It builds blueprints, and disposes what they made.</summary>
internal sealed class Composer(IServiceProvider services) : IDisposable
{
    private readonly Dictionary<Blueprint, object?> _shared = [];
    private readonly Dictionary<string, Points> _memories = new(StringComparer.OrdinalIgnoreCase);
    private readonly Stack<IDisposable> _owned = [];
    private readonly Dictionary<RunContext, (Composer Composer, IServiceScope Scope)> _inner = [];
    private RunContext? _run;
    private Composer? _root;

    public IServiceProvider Services { get; } = services;

    public StepCredit Credit => _root?.Credit ?? (field ??= new());

    /// <summary>Not null where the run is only built to find faults, and will never start.</summary>
    public Rehearsal? Rehearsal { get; set; }

    /// <summary>That of this run's recipe, or else of the nearest one around it that has one.</summary>
    public Blueprint? ConstraintHandler { get; set; }

    /// <summary>The controls that are no plain numbers, each under the name of its place.</summary>
    public List<KeyValuePair<string, Control>> Controls { get; } = [];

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

    /// <summary>The composer of an inner run, in a scope of its own.</summary>
    public (Composer Composer, IServiceScope Scope) Nest(RunContext run)
    {
        var scope = Services.CreateScope();
        var inner = scope.ServiceProvider.GetRequiredService<Composer>();
        (inner._root, inner.Run, inner.Rehearsal) = (_root ?? this, run, Rehearsal is null ? null : new());
        inner.ConstraintHandler = ConstraintHandler;
        return inner._root._inner[run] = (inner, scope);
    }

    /// <summary>The composer of this run, or of any inner one that is under way.</summary>
    public Composer Of(RunContext run) =>
        (_root ?? this)._inner.TryGetValue(run, out var inner) ? inner.Composer : _root ?? this;

    public Control Listed(string place, Control control)
    {
        if (!Controls.Exists(known => known.Value == control))
        {
            var namesakes = Controls.Count(known => known.Key.Split(' ')[0] == place);
            Controls.Add(new(namesakes == 0 ? place : $"{place} {namesakes + 1}", control));
        }

        return control;
    }

    public object? Once(Blueprint blueprint) =>
        _shared.TryGetValue(blueprint, out var built) ? built : _shared[blueprint] = blueprint.Build(this);

    public bool HasLayer(string name) =>
        name is BindingScope.Position or BindingScope.PersonalBest || _memories.ContainsKey(name);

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
        _root?._inner.Remove(Run);
        foreach (var (_, scope) in _inner.Values.ToList())
        {
            scope.Dispose();
        }

        while (_owned.TryPop(out var disposable))
        {
            disposable.Dispose();
        }
    }
}
