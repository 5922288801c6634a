using Swarm.Experiments.Planning;
using Swarm.Experiments.Running;
using Swarm.Framework;
using Swarm.Hosting.Runs;
using Swarm.Results;

namespace Swarm.Tuning.Racing;

/// <summary>
/// Runs entrants on instances, or finds those runs in the store. An instance is a training problem with a seed, and the
/// instances are repeated shuffles of the problems.
/// </summary>
internal sealed class RaceTrack(
    TuningPlan plan,
    RaceStore store,
    Func<int, Runner> runner,
    Action<TuningProgress> tell,
    CancellationToken cancellation
)
{
    private readonly RandomSource _random = new(~(ulong)plan.File.Seed);
    private readonly List<int> _problems = [];
    private readonly Dictionary<int, Scoring> _scorings = [];

    /// <summary>The runs that the races have asked for, stored ones included.</summary>
    public int Spent { get; private set; }

    /// <summary>How many of them were found in the store.</summary>
    public int Recalled { get; private set; }

    /// <summary>Those of them that threw, in the order in which they were asked for.</summary>
    public List<RunRecord> Failures { get; } = [];

    /// <summary>How many of the training problems have been run.</summary>
    public int ProblemsSeen => _scorings.Count;

    public void Run(IReadOnlyList<Entrant> entrants, IReadOnlyList<int> instances, string stage)
    {
        cancellation.ThrowIfCancellationRequested();
        var jobs = (
            from instance in instances
            from entrant in entrants
            where !entrant.Results.ContainsKey(instance)
            select (Instance: instance, Entrant: entrant, Run: RunOf(entrant, instance))
        ).ToList();
        var missing = jobs.Select(job => job.Run).Where(run => !store.Has(run)).ToList();
        Recalled += jobs.Count - missing.Count;
        Spent += jobs.Count - missing.Count;
        if (missing.Count > 0)
        {
            store.Compute(
                runner(missing.Count),
                missing,
                () => tell(new(stage, ++Spent, plan.Budget.Runs, Recalled)),
                cancellation
            );
        }

        foreach (var heat in jobs.GroupBy(job => job.Instance))
        {
            var problem = _problems[heat.Key];
            var scoring = _scorings[problem] = _scorings.GetValueOrDefault(problem)
                ?? new Scoring(plan.Training.Cells[problem].Info);
            var records = heat.Select(job => store.Take(job.Run)).ToList();
            Failures.AddRange(records.Where(record => record.Result is null));
            foreach (var (job, score) in heat.Zip(scoring.Of(records.ConvertAll(record => record.Result))))
            {
                job.Entrant.Results[job.Instance] = score;
            }
        }
    }

    private PlannedRun RunOf(Entrant entrant, int instance)
    {
        var cells = plan.Training.Cells;
        while (_problems.Count <= instance)
        {
            int[] round = [.. Enumerable.Range(0, cells.Count)];
            _random.Shuffle<int>(round);
            _problems.AddRange(round);
        }

        var (cell, run) = (cells[_problems[instance]], 1 + (instance / cells.Count));
        return new PlannedRun(
            cell with
            {
                Key = cell.Key with { Algorithm = entrant.Label },
                Algorithm = entrant.Configuration.Plans[(cell.Key.Dimension, cell.Budget)],
            },
            run,
            Seeds.OfRun(plan.File.Seed, cell.Problem.Name, cell.Problem.Dimension, run)
        );
    }
}
