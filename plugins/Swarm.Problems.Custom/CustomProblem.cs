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
    private readonly ProgramCaller[] _programs;
    private readonly double[] _slots;

    public CustomProblem(ProblemFile file, ModelCache models, Reaper reaper)
    {
        (_file, _model) = (file, models.Get(file));
        _programs = [.. _model.Commands.Select(command => ProgramCaller.For(command, reaper))];
        _slots = new double[_model.Slots];
        Equalities = _model.Constraints.Count(constraint => constraint.IsEquality);
    }

    public override IReadOnlyList<Variable> Variables => _model.Variables;

    public override int Inequalities => _model.Constraints.Length - Equalities;

    public override int Equalities { get; }

    public override double EqualityTolerance => _file.Tolerance;

    public override IReadOnlyList<string> ConstraintNames =>
        field ??= [.. _model.Constraints.Select(constraint => constraint.Name)];

    public override bool Maximize => Maximizes(0);

    public override int Objectives => _model.Objectives.Length;

    public override IReadOnlyList<string> ObjectiveNames =>
        Objectives == 1 ? [] : [.. _model.Objectives.Select(objective => objective.Name)];

    public override bool IsNoisy => _file.Noisy;

    public override DataFit? Fit => field ??= _model.Fit?.Start(_model);

    public override IReadOnlyList<InputFault> Warnings => _model.Warnings;

    public override double? BestKnown => _file.BestKnown;

    public override IReadOnlyList<IReadOnlyList<double>> StartingPoints => _model.StartingPoints;

    /// <summary>A program's true cost is unknown, so this is the least that one is likely to take.</summary>
    public override double Cost =>
        _programs.Length > 0 ? _model.Commands.Sum(command => command.PerPoint ? 2e7 : ExpensiveCost) : _model.Cost;

    public override string? Fingerprint =>
        _programs.Length == 0 ? null : string.Join("; ", _model.Commands.Select(command => command.Fingerprint));

    public override bool Maximizes(int objective) => _model.Objectives[objective].Maximize;

    public override void Evaluate(ProblemBatch batch)
    {
        var (objectives, constraints) = (_model.Objectives, _model.Constraints);
        for (var i = 0; i < batch.Count; i++)
        {
            batch.Cancellation.ThrowIfCancellationRequested();
            var x = batch.Points[i].Values;
            if (CallPrograms(x, batch.Cancellation) is { } failure)
            {
                batch.Fail(i, failure);
                continue;
            }

            x.CopyTo(_slots);
            _model.Compute(_slots);
            batch.Values[i] = _model.Fit is not null ? Fit!.Value(x) : _slots[objectives[0].Slot];
            var details = batch.Details(i);
            for (var k = 0; k < constraints.Length; k++)
            {
                details[k] = _slots[constraints[k].Left] - _slots[constraints[k].Right];
            }

            for (var k = 1; k < objectives.Length; k++)
            {
                details[constraints.Length + k - 1] = _slots[objectives[k].Slot];
            }
        }
    }

    public override IReadOnlyList<Quantity> Explain(ReadOnlySpan<double> x)
    {
        var isComplete = Recall(x);
        return
        [
            .. _model
                .Figures.Select(figure => new Quantity(figure.Name, _slots[figure.Slot]))
                .Where(figure => isComplete || !double.IsNaN(figure.Value)),
        ];
    }

    public override IReadOnlyList<string> Doubts(ReadOnlySpan<double> x, ReadOnlySpan<double> constraints)
    {
        Recall(x);
        return
        [
            .. _model.Commands.SelectMany(command => command.Record.Doubts),
            .. new LooseEqualities(_model, _file.Tolerance, _slots).Find(constraints),
        ];
    }

    public void Dispose() => Array.ForEach(_programs, program => program.Dispose());

    private string? CallPrograms(ReadOnlySpan<double> x, CancellationToken cancellation)
    {
        foreach (var program in _programs)
        {
            if (program.Call(x, program.Command.ResultsIn(_slots), cancellation) is { } failure)
            {
                return failure;
            }
        }

        return null;
    }

    /// <summary>
    /// Fills the slots without calling a program, and says whether all their results were remembered.
    /// </summary>
    private bool Recall(ReadOnlySpan<double> x)
    {
        var isComplete = true;
        foreach (var command in _model.Commands)
        {
            isComplete &= command.Memory.Recall(x, command.ResultsIn(_slots));
        }

        x.CopyTo(_slots);
        _model.Compute(_slots);
        return isComplete;
    }
}
