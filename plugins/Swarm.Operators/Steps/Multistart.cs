using Swarm.Operators.Sampling;

namespace Swarm.Operators.Steps;

[Component(
    "multistart",
    "Restarts a local search from the best of some points, scattered in turn around the group's best and around "
        + "the first point. A better result replaces the group's best. Unless the user named a budget, the run "
        + "ends once restarts keep finding that best.",
    Finishes = true
)]
internal sealed class Multistart(Multistart.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("The local search.")]
        public required LocalSearch Search { get; init; }

        [Option("The most evaluations of a descent that has not beaten the best.", Min = 1, Default = "100*D")]
        public required long Budget { get; init; }

        [Option("The points that are drawn for one restart.", Min = 1, Max = 1e6, Default = "5*D")]
        public required int Draws { get; init; }

        [Option(
            "The restarts without a gain that end the run, if one of them found the best again. Else it takes five "
                + "times as many.",
            Min = 1,
            Max = 1e6
        )]
        public int Restarts { get; init; } = 100;

        [Option(
            "For a large fit, those restarts are at most this divided by its residuals, but at least 2, or 10 "
                + "without a start.",
            Min = 1
        )]
        public double Effort { get; init; } = 2e5;
    }

    private const double SameValue = 1e-6;
    private const int Persistence = 5;

    private readonly Points _draws = new(run, options.Draws);
    private readonly Points _first = new(run, 0);
    private readonly Scatter _scatter = new(run);
    private readonly int _needed = Needed(options, run.Space);
    private int _restarts;
    private int _inVain;
    private int _agreed;

    public override void Apply(Group group)
    {
        var bests = run.Population.PersonalBest;
        var best = bests.BestOf(group.Members);
        if (_first.Count == 0)
        {
            _first.Resize(1);
            _first.Copy(0, bests, best);
            run.Polish(options.Search, bests, best, FullDescent);
            return;
        }

        _scatter.Fill(_draws, _restarts % 2 == 0 ? _first[0] : bests[best], _restarts / 2);
        _restarts++;
        run.Evaluate(_draws);
        var found = _draws.Best;
        run.Polish(options.Search, _draws, found, options.Budget);
        var isSame =
            _draws.Violation(found) == bests.Violation(best)
            && Math.Abs(_draws.Value(found) - bests.Value(best)) <= SameValue * Math.Abs(bests.Value(best));
        var isBetter = _draws.Fitness(found) < bests.Fitness(best);
        if (isBetter)
        {
            bests.Copy(best, _draws, found);
            run.Polish(options.Search, bests, best, FullDescent);
        }

        (_inVain, _agreed) = isBetter && !isSame ? (0, 0) : (_inVain + 1, _agreed + (isSame ? 1 : 0));
        if (run.BudgetIsDefault && _inVain >= (_agreed > 0 ? _needed : Persistence * _needed))
        {
            run.Finish($"{_inVain} restarts found nothing better, and {_agreed} of them found the same value again");
        }
    }

    private long FullDescent => 20 * Math.Min(options.Budget, run.Budget);

    private static int Needed(Options options, SearchSpace space)
    {
        var fewest = space.StartingPoints.Count > 0 ? 2 : 10;
        return (int)Math.Min(options.Restarts, Math.Max(fewest, options.Effort / space.Residuals));
    }
}
