namespace Swarm.Problems.Classic.Probes;

[Component(
    "probe/transformed",
    "Another problem with its box translated and its value scaled and offset, none of which should matter to an "
        + "algorithm.",
    Withdrawn = true
)]
internal sealed class Transformed : Problem
{
    private readonly Options _options;
    private readonly ProblemBatch _inner;
    private readonly Matrix _moves;

    public Transformed(Options options)
    {
        var variables = options.Problem.Variables;
        (_options, _inner, _moves) = (options, new ProblemBatch(options.Problem), new Matrix(3, variables.Count));
        var translated = new Variable[variables.Count];
        foreach (var (j, variable) in variables.Index())
        {
            var move = options.Translate * (variable.Upper - variable.Lower);
            move = variable.IsInteger ? Math.Round(move) : move;
            (_moves[0].Values[j], _moves[1].Values[j], _moves[2].Values[j]) = (move, variable.Lower, variable.Upper);
            translated[j] = variable with { Lower = variable.Lower + move, Upper = variable.Upper + move };
        }

        Variables = translated;
    }

    internal sealed record Options
    {
        [Option("The problem.")]
        public required Problem Problem { get; init; }

        [Option("How far the box and the function move together along every axis, in ranges.", Min = -1e6, Max = 1e6)]
        public double Translate { get; init; }

        [Option("The factor on the value.", Min = 1e-100, Max = 1e100)]
        public double Scale { get; init; } = 1;

        [Option("What is then added to the value.")]
        public double Offset { get; init; }
    }

    public override IReadOnlyList<Variable> Variables { get; }

    public override int Inequalities => _options.Problem.Inequalities;

    public override int Equalities => _options.Problem.Equalities;

    public override double EqualityTolerance => _options.Problem.EqualityTolerance;

    public override bool Maximize => _options.Problem.Maximize;

    public override double? BestKnown => (_options.Scale * _options.Problem.BestKnown) + _options.Offset;

    public override double Cost => _options.Problem.Cost + (0.2 * Variables.Count);

    public override void Evaluate(ProblemBatch batch)
    {
        _inner.Reset(batch.Count);
        _inner.Cancellation = batch.Cancellation;
        Row move = _moves[0],
            lower = _moves[1],
            upper = _moves[2];
        for (var i = 0; i < batch.Count; i++)
        {
            Row from = batch.Points[i],
                to = _inner.Points[i];
            for (var b = 0; b < to.Blocks; b++)
            {
                to[b] = Lanes.Clamp(from[b] - move[b], lower[b], upper[b]);
            }
        }

        _options.Problem.Evaluate(_inner);
        for (var i = 0; i < batch.Count; i++)
        {
            batch.Values[i] = (_options.Scale * _inner.Values[i]) + _options.Offset;
            _inner.Constraints(i).CopyTo(batch.Constraints(i));
        }
    }
}
