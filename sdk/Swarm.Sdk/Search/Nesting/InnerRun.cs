namespace Swarm.Sdk;

/// <summary>One start of an <see cref="InnerAlgorithm"/>. Its evaluations count in the outer run too.</summary>
public sealed class InnerRun : IDisposable
{
    private readonly RunContext _outer;
    private readonly InnerGate _gate;
    private readonly Algorithm _algorithm;
    private readonly IDisposable _parts;
    private readonly Action<RunContext> _advance;
    private bool _started;

    internal InnerRun(RunContext outer, InnerGate gate, Algorithm algorithm, IDisposable parts) =>
        (_outer, _gate, _algorithm, _parts, _advance) = (outer, gate, algorithm, parts, Step);

    /// <summary>The inner run, as its own components see it.</summary>
    public RunContext Run => _gate.Run;

    /// <summary>Whether <see cref="Advance"/> does one generation. If not, it does the whole search.</summary>
    public bool CanPause => _algorithm is GenerationalAlgorithm;

    /// <summary>Whether it ends no generation of its own before its search is over.</summary>
    public bool HasOneGeneration => _algorithm is GenerationalAlgorithm { HasOneGeneration: true };

    /// <summary>Whether it has members of its own, and does not only take over those of others.</summary>
    public bool HasMembers => _algorithm is GenerationalAlgorithm { HasMembers: true };

    /// <summary>Whether its budget is spent, or it has finished.</summary>
    public bool HasEnded { get; private set; }

    /// <summary>Whether the condition of <see cref="EndWhen"/> has ended it.</summary>
    public bool HasMetCondition { get; private set; }

    /// <summary>The reason that it gave to <see cref="RunContext.Finish"/>, if that ended it.</summary>
    public string? FinishedBecause => _gate.FinishedBecause;

    /// <summary>Has it finish once a condition on its own run holds. That is asked after each generation.</summary>
    public void EndWhen(Condition condition)
    {
        void Ask()
        {
            if (condition.Holds(Run.Population.All))
            {
                HasMetCondition = true;
                Run.Finish("its condition holds");
            }
        }

        Run.GenerationEnded += Ask;
        Run.InnerBatchEvaluated += condition.HoldsAnyTime ? Ask : null;
    }

    /// <summary>Searches on, and returns whether there is more to do.</summary>
    public bool Advance()
    {
        HasEnded = HasEnded || !_gate.Drive(_advance) || !CanPause;
        return !HasEnded;
    }

    /// <summary>
    /// Its evaluated members, or else its best point, as points of the outer run. The best is always among them.
    /// </summary>
    public Points Members()
    {
        var (layer, members) = (Run.Result, new Points(_outer, 0));
        for (var k = 0; k < layer.Count; k++)
        {
            if (double.IsFinite(layer.Violation(k)))
            {
                members.Resize(members.Count + 1);
                Export(members, members.Count - 1, layer, k);
            }
        }

        var all = _outer.Sequence(members.Count);
        if (members.Count == 0 && double.IsFinite(Run.Best.Violation(0)))
        {
            members.Resize(1);
            Export(members, 0, Run.Best, 0);
        }
        else if (members.Count > 0 && Run.Space.Objectives == 1 && Run.Best.Plain(0) < members.Plain(members.Best))
        {
            Export(members, members.WorstOf(all), Run.Best, 0);
        }

        return members;
    }

    /// <summary>Lets go of its components.</summary>
    public void Dispose() => _parts.Dispose();

    internal void Inherit(Points? from)
    {
        Run.Inherited.Resize(from?.Count ?? 0);
        for (var k = 0; k < Run.Inherited.Count; k++)
        {
            Run.Inherited.Copy(k, from!, k);
            Run.Space.Encode(Run.Inherited[k].Values);
            _gate.Offer(Run.Inherited, k);
        }
    }

    private void Export(Points target, int index, Points source, int sourceIndex)
    {
        target.Copy(index, source, sourceIndex);
        Run.Space.Clamp(target[index]);
        Run.Space.Decode(target[index].Values);
    }

    private void Step(RunContext run)
    {
        if (_algorithm is not GenerationalAlgorithm generational)
        {
            _algorithm.Search(run);
            return;
        }

        if (!_started)
        {
            _started = true;
            generational.Start(run);
        }

        generational.Generation(run);
    }
}
