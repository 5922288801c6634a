using Swarm.Operators.Controls;
using Swarm.Operators.Guides;
using Swarm.Operators.Progress;
using Swarm.Operators.Sampling;

namespace Swarm.Operators.Steps;

[Component(
    "restart-or-refine",
    "Once the population has converged, records it and begins a new cycle: a restart away from where earlier cycles "
        + "ended, or a refinement of recorded points. A rise in size forces a refinement.",
    Source = "Muzakka, Shali, Suhendar, Möller, Finsterbusch, arXiv:2511.18429",
    Resizes = true
)]
internal sealed class RestartOrRefine(RestartOrRefine.Options options, RunContext run) : Step
{
    private const int MostMembers = 1_000_000;

    internal sealed record Options
    {
        [Option("The size of a cycle that begins now, rounded.", Min = 1, Default = "N")]
        public required Schedule Size { get; init; }

        [Option("The success-histories that each cycle begins anew. Their limits end with the first cycle.")]
        public Control[] Histories { get; init; } = [];

        [Option("The archive that each cycle empties.")]
        public Archive? Archive { get; init; }

        [Option(
            "What the standard deviation of the values is divided by: the recent fall of their mean, or the size of "
                + "their mean, which changes if a constant is added to f."
        )]
        public Yardstick RelativeTo { get; init; }

        [Option("The relative deviation at which the first cycle has converged.", Min = 0)]
        public double FirstTolerance { get; init; } = 1e-8;

        [Option("The same for a restart.", Min = 0)]
        public double RestartTolerance { get; init; } = 1e-4;

        [Option("The same for a refinement, read when it begins.", Min = 0, Default = "1e-6")]
        public required Schedule RefineTolerance { get; init; }
    }

    private enum Cycle
    {
        First,
        Restart,
        Refinement,
    }

    private readonly (SuccessHistory History, List<double> Pool)[] _histories =
    [
        .. options.Histories.Select(control =>
            (SuccessHistory.In(control, nameof(options.Histories)), new List<double>())
        ),
    ];

    private readonly LatestPoints _record = new(run, 20_000);
    private readonly LatestPoints _firstLeaders = new(run, 5000);
    private readonly LatestPoints _archived = new(run, 1000);
    private readonly Points _bestOnRecord = new(run, 1);
    private readonly Unexplored _unexplored = new(run.Space);
    private ValueSpread _spread = new(options.RelativeTo);
    private Fitness _leader = Fitness.Worst;
    private double _tolerance = options.FirstTolerance;
    private Cycle _cycle;
    private int _restarts = 1;

    private Points Members => run.Population.Position;

    public override void Apply(Group group)
    {
        var best = Members.Fitness(Members.Best);
        if (_cycle == Cycle.First && best < _leader)
        {
            _leader = best;
            _firstLeaders.Add(Members, Members.Best);
        }

        var size = (int)Math.Clamp(Math.Round(options.Size.Next(run), MidpointRounding.AwayFromZero), 1, MostMembers);
        var (converged, forced) = (_spread.IsWithin(_tolerance, Members), size > Members.Count);
        if (!converged && !forced)
        {
            return;
        }

        var triesAgain = _bestOnRecord.Fitness(0) <= best && _restarts < Math.Round(1 + (4 * run.Progress));
        EndCycle(converged);
        run.Population.Resize(size);
        if (!forced && (_cycle != Cycle.Restart || triesAgain))
        {
            Restart();
        }
        else
        {
            Refine(forced);
        }

        foreach (var member in run.Population.All.Members)
        {
            run.Population.PersonalBest.Copy(member, Members, member);
        }
    }

    private void EndCycle(bool converged)
    {
        if (converged || _cycle == Cycle.First)
        {
            _record.AddAll(Members);
            if (Members.Fitness(Members.Best) <= _bestOnRecord.Fitness(0))
            {
                _bestOnRecord.Copy(0, Members, Members.Best);
            }
        }

        foreach (var (history, pool) in _cycle == Cycle.Restart ? [] : _histories)
        {
            pool.AddRange(history.Centres);
        }

        if (options.Archive is { } archive)
        {
            _archived.AddAll(archive.Entries);
            archive.Clear();
        }

        for (var j = 0; j < run.Space.Dimension; j++)
        {
            double[] values = [.. Enumerable.Range(0, Members.Count).Select(member => Members[member].Values[j])];
            var mean = values.Average();
            var deviation = Math.Sqrt(values.Average(value => (value - mean) * (value - mean)));
            _unexplored.Exclude(j, mean - deviation, mean + deviation);
        }

        _spread = new(options.RelativeTo);
    }

    private void Restart()
    {
        (_cycle, _tolerance, _restarts) = (Cycle.Restart, options.RestartTolerance, _restarts + 1);
        Array.ForEach(_histories, kept => kept.History.Restart([], run.Random));
        foreach (var member in run.Population.All.Members)
        {
            _unexplored.Draw(Members[member].Values, run.Random);
        }

        run.Evaluate(Members);
    }

    private void Refine(bool withBest)
    {
        (_cycle, _tolerance, _restarts) = (Cycle.Refinement, options.RefineTolerance.Next(run), 0);
        Array.ForEach(_histories, kept => kept.History.Restart(kept.Pool, run.Random));
        var repeats = _firstLeaders.Points.Count > 0 ? _firstLeaders.Points : _record.Points;
        var supply = _record
            .Shuffled()
            .Concat(_firstLeaders.BestFirst())
            .Concat(_archived.BestFirst())
            .Concat(Enumerable.Range(0, Members.Count).Select(_ => (repeats, run.Random.Index(repeats.Count))));
        foreach (var (member, (points, index)) in supply.Take(Members.Count).Index())
        {
            Members.Copy(member, points, index);
        }

        if (withBest)
        {
            Members.Copy(0, _bestOnRecord, 0);
        }
    }
}
