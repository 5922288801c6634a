using Swarm.Operators.LocalSearches.Discrete.Linear;

namespace Swarm.Operators.LocalSearches.Discrete;

[Component(
    "linear-model",
    "Learns what each variable adds to the objective and the constraints, solves that integer program by branch and "
        + "bound, and goes on from its solution while that helps. Permutations stay as they are. Without integers it "
        + "is the search for the real variables.",
    Source = "Loh, Papalambros, J. Mech. Design 113(3), 1991; Fischetti, Lodi, Math. Program. 98, 2003"
)]
internal sealed class SequentialLinearisation(SequentialLinearisation.Options options, RunContext context) : LocalSearch
{
    // The program is kept in three dense copies, of 32 MB each at this size. A larger one is not attempted.
    private const double MostCoefficients = 4e6;
    private const int MostAttempts = 6;

    // After the first call, its arithmetic keeps in step with the evaluations that the run has made meanwhile.
    private const long WorkForEachEvaluation = 500;
    private const long LeastWork = 1_000_000;

    internal sealed record Options : RefitOptions
    {
        [Option("The most arithmetic in one call, in units of roughly a nanosecond.", Min = 0)]
        public long Work { get; init; } = 1_000_000_000;
    }

    private readonly DiscreteVariables _variables = new(context);
    private readonly Points _trial = new(context, 1);
    private long? _calledAt;
    private long _workLeft;

    public override void Improve(RunContext run, Points start)
    {
        if (_variables.Integers.Length == 0)
        {
            if (_variables.Permutations.Length == 0)
            {
                options.Search.Improve(run, start);
            }

            return;
        }

        var earned = LeastWork + (WorkForEachEvaluation * (run.Evaluations - _calledAt));
        (_workLeft, _calledAt) = (Math.Min(options.Work, earned ?? options.Work), run.Evaluations);
        _variables.Snap(start[0]);
        var (columns, rows) = LinearModel.Size(run.Space, _variables);
        var goesOn = columns * rows <= MostCoefficients && double.IsFinite(start.Value(0));
        while (goesOn && _workLeft > 0 && columns < run.Remaining)
        {
            goesOn = Step(run, new LinearModel(run, _variables, start), start);
        }
    }

    /// <summary>Tries the model's best point, ever nearer. Returns whether a new model could lead further.</summary>
    private bool Step(RunContext run, LinearModel model, Points point)
    {
        var (switches, reach) = (double.PositiveInfinity, 1.0);
        for (var attempt = 0; attempt < MostAttempts && !model.IsEmpty; attempt++)
        {
            var solver = new BranchAndBound(model.Within(switches, reach));
            var solution = solver.Solve(toBeat: point.Violation(0) == 0 ? 0 : double.PositiveInfinity, _workLeft);
            _workLeft -= solver.Work;
            if (solution is null)
            {
                return false;
            }

            model.Place(solution, _trial[0]);
            run.Evaluate(_trial);
            var isExact = model.Foresaw(solution, _trial);
            options.Refit(run, _variables, _trial);
            if (_trial.Fitness(0) < point.Fitness(0))
            {
                point.Copy(0, _trial, 0);
                return !isExact;
            }

            (switches, reach) = (model.Switches(solution) / 2, reach / 4);
        }

        return false;
    }
}
