namespace Swarm.Operators.LocalSearches;

[Component(
    "integer-neighbours",
    "Moves each integer variable by ±1 and lets another search refit the real ones, until no such move helps. "
        + "Without integers it is that search."
)]
internal sealed class IntegerNeighbours(IntegerNeighbours.Options options, RunContext context) : LocalSearch
{
    internal sealed record Options
    {
        [Option("The search for the real variables.", Default = "sqp")]
        public required LocalSearch Search { get; init; }

        [Option("The most evaluations that it may spend on one neighbour.", Min = 0, Default = "30*D")]
        public required long Budget { get; init; }
    }

    private readonly int[] _integers =
    [
        .. FreeVariables.All(context.Space, keepsMatrix: false).Where(context.Space.IsInteger),
    ];
    private readonly bool _hasReals = FreeVariables.Continuous(context.Space, keepsMatrix: false).Length > 0;
    private readonly Points _neighbour = new(context, 1);

    public override void Improve(RunContext run, Points start)
    {
        if (_integers.Length == 0)
        {
            options.Search.Improve(run, start);
            return;
        }

        Refit(run, start, run.Remaining / 2);

        // The moves go round: down and up for each variable. One that helps is tried again at once.
        var moves = 2 * _integers.Length;
        for (int move = 0, inVain = 0; inVain < moves;)
        {
            (move, inVain) = TryMove(run, start, _integers[move / 2], move % 2 == 0 ? -1 : 1)
                ? (move, 0)
                : ((move + 1) % moves, inVain + 1);
        }

        Refit(run, start, run.Remaining);
    }

    private bool TryMove(RunContext run, Points best, int variable, int step)
    {
        var value = Math.Round(best[0].Values[variable], MidpointRounding.AwayFromZero) + step;
        if (value < run.Space.Lower.Values[variable] || value > run.Space.Upper.Values[variable])
        {
            return false;
        }

        _neighbour.Copy(0, best, 0);
        _neighbour[0].Values[variable] = value;
        run.Evaluate(_neighbour);
        Refit(run, _neighbour, options.Budget);
        var isBetter = _neighbour.Fitness(0) < best.Fitness(0);
        if (isBetter)
        {
            best.Copy(0, _neighbour, 0);
        }

        return isBetter;
    }

    private void Refit(RunContext run, Points point, long budget)
    {
        if (_hasReals)
        {
            run.Polish(options.Search, point, 0, budget);
        }
    }
}
