using Swarm.Operators.LocalSearches.Adaptation.Judges;

namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>The descents of CMA-ES over some variables, each a restart of the one before.</summary>
internal sealed class EvolutionStrategy
{
    private readonly RunContext _run;
    private readonly int[] _variables;
    private readonly StrategyOptions _options;
    private readonly SearchDistribution _distribution;
    private readonly Generation _generation;
    private readonly Judge _judge;
    private readonly IntegerMargin? _margin;
    private readonly RestartPlan _plan;
    private readonly Incumbent _incumbent;
    private readonly Dictionary<int, StrategyConstants> _constants = [];
    private readonly Matrix _suggestion;
    private readonly SettledMean _settled;
    private readonly Matrix _meanPoint;

    private EvolutionStrategy(RunContext run, int[] variables, StrategyOptions options)
    {
        var (n, box) = (variables.Length, options.Fold ? BoxFolding.Smooth : default);
        (_run, _variables, _options) = (run, variables, options);
        _distribution = new SearchDistribution(n, options.Diagonal ? new DiagonalShape(n) : new FullShape(n), box);
        _generation = new Generation(run, variables, box);
        _judge = ChooseJudge();
        _margin = options is MixedStrategyOptions { Margin: true }
            ? new IntegerMargin(run.Space, variables, _distribution, _generation)
            : null;
        (_plan, _incumbent) = (new RestartPlan(run, n, options), new Incumbent(run));
        _settled = new SettledMean(_distribution);
        (_suggestion, _meanPoint) = (new Matrix(1, n), new Matrix(1, run.Space.Dimension));
    }

    /// <summary>Null if no variable can move.</summary>
    public static EvolutionStrategy? Of(RunContext run, StrategyOptions options)
    {
        var variables =
            options is MixedStrategyOptions
                ? FreeVariables.All(run.Space, !options.Diagonal)
                : FreeVariables.Continuous(run.Space, !options.Diagonal);
        return variables.Length > 0 ? new EvolutionStrategy(run, variables, options) : null;
    }

    /// <summary>Makes the next descent the first again.</summary>
    public void Reset() => _plan.Reset();

    /// <summary>Searches from a point until the distribution has converged or stalled.</summary>
    /// <param name="start">One point: the first mean. The best sample replaces it if it is better.</param>
    /// <param name="step">The first σ, as a share of each range.</param>
    /// <param name="refits">Whether the run's constraint handler adapts to its samples.</param>
    /// <param name="ownsRun">Whether its generations are the run's.</param>
    public void Descend(Points start, double step, bool refits, bool ownsRun)
    {
        var (descent, before) = (_plan.Next(), _run.Evaluations);
        var constants = Begin(start[0], step * descent.StepFactor, descent.Size);
        var watch = new StallWatch(_variables.Length, descent.Size, _options);
        var answers = refits && _run.IsNoisy;
        var suggests = false;
        bool goesOn;
        do
        {
            var spent = _run.Evaluations;
            Draw(suggests);
            var best = _judge.Rank(refits);
            if (ownsRun)
            {
                _run.EndGeneration();
            }

            if (_generation.Points.Fitness(best) < start.Fitness(0))
            {
                start.Copy(0, _generation.Points, best);
            }

            suggests = _judge.Suggest(_suggestion[0]);
            goesOn =
                Learn(constants)
                && !watch.HasStalled(_run, _generation)
                && _run.Evaluations - before < descent.Allowance;
            if (answers)
            {
                goesOn = Answer(goesOn, 2 * (_run.Evaluations - spent));
            }
        } while (goesOn);
        _plan.Charge(_run.Evaluations - before);
    }

    private Judge ChooseJudge()
    {
        if (_options.Surrogate && (_options.Repeats > 0 || _variables.Length > Surrogate.MostVariables))
        {
            throw new InputException(
                _options.Repeats > 0
                    ? "Give 'surrogate' or 'repeats', not both: each decides which samples are evaluated."
                    : $"A surrogate takes at most {Surrogate.MostVariables} free variables, but the problem has "
                        + $"{_variables.Length}."
            )
            {
                Option = nameof(StrategyOptions.Surrogate),
            };
        }

        // The surrogate models the objective alone, which does not rank constrained points.
        return _options.Repeats > 0 ? new RepeatingJudge(_run, _generation, _distribution, _options.Repeats)
            : _options.Surrogate && _run.Space is { Inequalities: 0, Equalities: 0 }
                ? new SurrogateJudge(_run, _generation, _distribution)
            : new Judge(_run, _generation);
    }

    private StrategyConstants Begin(Row start, double step, int size)
    {
        _run.Space.Clamp(start);
        for (var j = 0; j < _variables.Length; j++)
        {
            _distribution.Mean.Values[j] = _generation.Coordinate(j, start.Values[_variables[j]]);
        }

        _distribution.Reset(step, size);
        _generation.Begin(start, size);
        _meanPoint[0].CopyFrom(start);
        _judge.Reset();
        _settled.Reset();
        _margin?.Reset(size);
        return _constants.TryGetValue(size, out var constants)
            ? constants
            : _constants[size] = new StrategyConstants(_variables.Length, size, _options.Active, _options.Diagonal);
    }

    private void Draw(bool suggests)
    {
        for (var i = 0; i < _generation.Count; i++)
        {
            var sample =
                i == 0 && suggests
                    ? _distribution.Inject(i, _suggestion[0], _run.Random)
                    : _distribution.Sample(i, _run.Random);
            _margin?.Widen(sample, i);
            _generation.Set(i, sample);
        }
    }

    private bool Learn(StrategyConstants constants)
    {
        if (!_distribution.Update(constants, _generation.Ranking))
        {
            return false;
        }

        _judge.Adjust();
        _margin?.Keep();
        return true;
    }

    // Under noise a descent answers with its mean, and ends while there are evaluations left to compare that with the
    // answer so far. But the mean may break a constraint that the best sample keeps.
    private bool Answer(bool goesOn, long nextCost)
    {
        _generation.Place(_meanPoint[0].Values, _settled.Follow().Values);
        var point = _run.Space is { Inequalities: 0, Equalities: 0 }
            ? _meanPoint[0]
            : _generation.Points[_generation.Ranking[0]];
        if (goesOn && _run.Remaining > _incumbent.Cost + nextCost)
        {
            _incumbent.Suggest(point);
            return true;
        }

        _incumbent.Challenge(point);
        return false;
    }
}
