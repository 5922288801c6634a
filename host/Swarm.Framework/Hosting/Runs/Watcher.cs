using Swarm.Hosting.Composition;
using Swarm.Results;

namespace Swarm.Hosting.Runs;

/// <summary>Calls a run's observers at some ends of generations, and keeps their notes within a limit.</summary>
internal sealed class Watcher(Gate gate, Composer composer, IReadOnlyList<Observer> observers) : Notes
{
    public const int Moments = 100;

    /// <summary>The most numbers that are kept of one run: 1.6 MB.</summary>
    public const int MaxNumbers = 200_000;

    private const int MomentsPerFront = 5;

    private readonly List<Observation> _observations = [];
    private RunContext _observed = gate.Run;
    private int _moments;
    private int _numbers;

    public IReadOnlyList<Observation> Observations => _observations;

    public override IReadOnlyList<KeyValuePair<string, Control>> Controls => composer.Of(_observed).Controls;

    public override string FinderOfBest => composer.Credit.FinderOfBest;

    public override void Add(string series, params ReadOnlySpan<double> values)
    {
        if (_numbers + values.Length + 1 <= MaxNumbers)
        {
            _numbers += values.Length + 1;
            _observations.Add(new Observation(series, gate.Spent, values.ToArray()));
        }
    }

    public void OnGeneration(RunContext run)
    {
        var due = (int)((double)gate.Spent / gate.Budget * Moments) + 1;
        if (due <= _moments || (run.Population.Count == 0 && run == gate.Run && gate.Spent == 0))
        {
            return;
        }

        if (run.Space.Objectives > 1 && (_moments == 0 || due / MomentsPerFront > _moments / MomentsPerFront))
        {
            Add(RunResult.FrontSeries, [.. gate.FrontOf(run).SelectMany(point => point.Values)]);
        }

        (_observed, _moments) = (run, due);
        foreach (var observer in observers)
        {
            observer.Observe(run, this);
        }
    }
}
