using System.Runtime.CompilerServices;
using Swarm.Problems.Bbob.Functions;
using Swarm.Problems.Bbob.Instances;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Bbob;

/// <summary>One instance of a noiseless BBOB function, as COCO computes it.</summary>
internal sealed class BbobProblem : LaneProblem
{
    internal sealed record Options
    {
        [Option("The number of variables.", Min = 2, Max = 1000)]
        public int Dimension { get; init; } = 10;

        // Beyond this limit a seed no longer fits COCO's generator.
        [Option(
            "Which shift and rotations. By default run r of an experiment uses instance r, and anything else 1.",
            Min = 1,
            Max = 200_000,
            IsRunNumber = true
        )]
        public int? Instance { get; init; }
    }

    private readonly Function _function;
    private readonly Instance _instance;
    private readonly double _least;
    private Kernel? _kernel;

    public BbobProblem(Options options, Function function)
    {
        _function = function;
        _instance = new Instance(function.SeedNumber, options.Dimension, options.Instance ?? 1);
        _least = _instance.LeastValue();
        Variables = Variable.Box(options.Dimension, -Transforms.Bound, Transforms.Bound);
    }

    public override IReadOnlyList<Variable> Variables { get; }

    public override double? BestKnown => _least;

    public override double Cost => Variables.Count * (_function.Cost + (0.025 * _function.Rotations * Variables.Count));

    [MethodImpl(Jit.Apart)]
    protected override Lanes Evaluate(Row x, Row constraints)
    {
        // Planning asks only for the bounds and the best value, so the rotations wait until they are needed.
        _kernel ??= _function.Build(_instance);
        Lanes outside = 0;
        for (var i = 0; i < x.Blocks; i++)
        {
            // In this order a NaN passes through, so that it is the result of every function.
            var excess = Max(0, Abs(x[i]) - Transforms.Bound);
            outside = MultiplyAdd(excess, excess, outside);
        }

        var weight = _function.DividesPenalty ? _function.Penalty / x.Blocks : _function.Penalty;
        return _kernel(x) + (weight * outside) + _least;
    }
}
