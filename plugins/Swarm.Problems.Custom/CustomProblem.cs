using Swarm.Problems.Custom.Programs;

namespace Swarm.Problems.Custom;

[Component(
    "custom",
    "Your own problem, of formulas or an external program. Every problem file without 'use' is one.",
    Withdrawn = true
)]
internal sealed class CustomProblem : Problem, IDisposable
{
    private readonly ProblemFile _file;
    private readonly Model _model;
    private readonly ProgramCaller? _program;
    private readonly double[] _slots;

    public CustomProblem(ProblemFile file, ModelCache models, Reaper reaper)
    {
        (_file, _model) = (file, models.Get(file));
        _program = _model.Command is { } command ? new ProgramCaller(command, reaper) : null;
        _slots = new double[_model.Slots];
        Equalities = _model.Constraints.Count(constraint => constraint.IsEquality);
    }

    public override IReadOnlyList<Variable> Variables => _model.Variables;

    public override int Inequalities => _model.Constraints.Length - Equalities;

    public override int Equalities { get; }

    public override double EqualityTolerance => _file.Tolerance;

    public override IReadOnlyList<string> ConstraintNames =>
        field ??= [.. _model.Constraints.Select(constraint => constraint.Name)];

    public override bool Maximize => _file.Maximize is not null;

    public override double? BestKnown => _file.BestKnown;

    public override IReadOnlyList<IReadOnlyList<double>> StartingPoints => _model.StartingPoints;

    /// <summary>A program's true cost is unknown, so this is the least that one is likely to take.</summary>
    public override double Cost =>
        _model.Command switch
        {
            null => 20.0 * _slots.Length,
            { PerPoint: true } => 2e7,
            _ => 1e6,
        };

    public override string? Fingerprint => _model.Command?.Fingerprint;

    public override void Evaluate(ProblemBatch batch)
    {
        for (var i = 0; i < batch.Count; i++)
        {
            batch.Cancellation.ThrowIfCancellationRequested();
            var x = batch.Points[i].Values;
            if (
                _program?.Call(x, _slots.AsSpan(_model.Objective, _model.Command!.Results), batch.Cancellation) is
                { } failure
            )
            {
                batch.Fail(i, failure);
                continue;
            }

            Compute(x);
            batch.Values[i] = _slots[_model.Objective];
            var constraints = batch.Constraints(i);
            for (var k = 0; k < constraints.Length; k++)
            {
                constraints[k] = _slots[_model.Constraints[k].Left] - _slots[_model.Constraints[k].Right];
            }
        }
    }

    public override IReadOnlyList<Quantity> Explain(ReadOnlySpan<double> x)
    {
        Compute(x);
        return [.. _model.Expressions.Select(expression => new Quantity(expression.Name, _slots[expression.Slot]))];
    }

    public void Dispose() => _program?.Dispose();

    private void Compute(ReadOnlySpan<double> x)
    {
        x.CopyTo(_slots);
        _model.Compute(_slots);
    }
}
