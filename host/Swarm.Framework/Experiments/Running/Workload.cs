using Swarm.Experiments.Planning;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Experiments.Running;

/// <summary>
/// The runs of a plan that a store still lacks, and how long they will take. Any thread may read it while runs end.
/// </summary>
internal sealed class Workload
{
    private readonly Lock _counting = new();
    private readonly ExperimentPlan _plan;
    private readonly RunSet _finished;
    private readonly RunSet? _share;
    private readonly Dictionary<CellKey, Tally> _cells;

    /// <param name="plan">The experiment.</param>
    /// <param name="store">What is stored of it, if anything.</param>
    /// <param name="share">The runs that are this process's to do; null for all.</param>
    /// <param name="newLabels">For stored cells that the plan calls otherwise, its keys.</param>
    public Workload(
        ExperimentPlan plan,
        ResultStore? store,
        RunSet? share = null,
        IReadOnlyDictionary<CellKey, CellKey>? newLabels = null
    )
    {
        var finished = store
            ?.Finished()
            .Select(run => run with { Cell = newLabels?.GetValueOrDefault(run.Cell) ?? run.Cell });
        (_plan, _share, _finished) = (plan, share, new RunSet(finished));
        _cells = plan.Cells.ToDictionary(
            cell => cell.Key,
            cell => new Tally(cell.Cost * 1e-9, store?.SecondsOf(cell.Key))
        );
        foreach (var key in plan.Keys().Where(IsMissing))
        {
            _cells[key.Cell].Left++;
            Missing++;
        }

        Stored = (share?.Count ?? plan.RunCount) - Missing;
    }

    /// <summary>How many runs were stored at the start.</summary>
    public long Stored { get; }

    /// <summary>How many were not.</summary>
    public long Missing { get; }

    /// <summary>How many of those have ended since, failed ones included.</summary>
    public long Ended { get; private set; }

    public long Failed { get; private set; }

    public RunRecord? FirstFailure { get; private set; }

    public IEnumerable<PlannedRun> Runs() => _plan.Runs(IsMissing);

    public bool IsMissing(RunKey key) => _share?.Contains(key) != false && !_finished.Contains(key);

    public void Count(RunRecord record)
    {
        lock (_counting)
        {
            var cell = _cells[record.Key.Cell];
            cell.Left--;
            Ended++;
            if (record.Result is { } result)
            {
                cell.Measure(result.Seconds);
            }
            else
            {
                Failed++;
                FirstFailure ??= record;
            }
        }
    }

    /// <summary>
    /// A cell's runs take what its earlier ones took. A cell without any takes its nominal cost, scaled by how the
    /// measured cells compare with theirs. Null before any is measured, since algorithms differ too much to guess.
    /// </summary>
    public TimeSpan? TimeLeft(int workers)
    {
        lock (_counting)
        {
            var measured = _cells.Values.Where(cell => cell.Seconds is not null).ToList();
            if (measured.Count == 0)
            {
                return null;
            }

            var scale = measured.Sum(cell => cell.Seconds!.Value) / measured.Sum(cell => cell.Nominal);
            var seconds =
                _cells.Values.Sum(cell => cell.Left * (cell.Seconds ?? (scale * cell.Nominal)))
                / Math.Clamp(Missing - Ended, 1, workers);
            return TimeSpan.FromSeconds(Math.Min(seconds, TimeSpan.MaxValue.TotalSeconds / 2));
        }
    }

    private sealed class Tally(double nominal, double? stored)
    {
        private int _measured;

        public double Nominal { get; } = nominal;

        /// <summary>The mean time of a run: in this process if one has ended, else in the store.</summary>
        public double? Seconds { get; private set; } = stored;

        public int Left { get; set; }

        public void Measure(double seconds) => Seconds = ((_measured * (Seconds ?? 0)) + seconds) / ++_measured;
    }
}
