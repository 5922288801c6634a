using Swarm.Problems.Cec.Data;
using Swarm.Problems.Cec.Functions;
using Swarm.Problems.Cec.Suites;

namespace Swarm.Problems.Cec;

/// <summary>
/// One function of a suite at one dimension. All that it owns is scratch space; the objective is shared by the runs.
/// </summary>
internal sealed class CecProblem : LaneProblem
{
    private readonly Objective _objective;
    private readonly Scratch _scratch;
    private readonly double _bias;

    public CecProblem(Options options, Suite suite, SuiteFunction function, ObjectiveCache objectives)
    {
        if (!function.Dimensions.Contains(options.Dimension))
        {
            var valid = $"{string.Join(", ", function.Dimensions[..^1])} and {function.Dimensions[^1]}";
            throw new InputException(
                $"'{suite.IdOf(function)}' is not defined at dimension {options.Dimension}. Its dimensions are {valid}."
            )
            {
                Option = nameof(Options.Dimension),
            };
        }

        (_objective, _scratch, _bias) = (
            objectives.Get(suite, function, options.Dimension),
            new Scratch(options.Dimension),
            function.Bias
        );
        Variables = Variable.Box(options.Dimension, -100, 100);
    }

    public override IReadOnlyList<Variable> Variables { get; }

    public override double? BestKnown => _bias;

    public override double Cost => 3 + (0.25 * Variables.Count) + _objective.Cost;

    protected override Lanes Evaluate(Row x, Row constraints) => _objective.Evaluate(x, _scratch) + _bias;

    protected override double? EvaluateAlone(Row point) => _objective.Alone?.Invoke(point, _scratch) + _bias;

    internal sealed record Options
    {
        [Option(
            "The number of variables: one for which the organisers published data. The competitions use 10, 30, 50 "
                + "and 100, or in 2022 10 and 20."
        )]
        public int Dimension { get; init; } = 10;
    }
}
