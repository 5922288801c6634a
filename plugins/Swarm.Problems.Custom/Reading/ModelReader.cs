using Swarm.Problems.Custom.Fitting;
using Swarm.Problems.Custom.Modelling;
using Swarm.Problems.Custom.Programs;

namespace Swarm.Problems.Custom.Reading;

/// <summary>
/// Checks a problem file and compiles its formulas. It goes on after a fault, so that the user sees them all. Each
/// section may use the names of those before it.
/// </summary>
internal sealed class ModelReader
{
    /// <summary>An answer shows no longer list.</summary>
    private const int MostFiguresOfList = 20;

    private readonly ProblemFile _file;
    private readonly Faults _faults = new() { Limit = 100 };
    private readonly Declarations _declarations;
    private readonly List<(string Name, int Slot)> _figures = [];

    public ModelReader(ProblemFile file) => (_file, _declarations) = (file, new Declarations(_faults));

    private Worksheet Sheet => _declarations.Sheet;

    public Model Read()
    {
        var constants = new ConstantReader(_declarations, _faults);
        constants.ReadTables(_file.Tables);
        constants.ReadConstants(_file.Constants);
        var variables = new VariableReader(_declarations, _faults).Read(_file.Variables);
        var starts = _faults.Count > 0 ? [] : new StartReader(_declarations, _faults).Points(_file.Start, variables);
        var simulator = ReadSimulator(variables);
        ReadExpressions();

        var goals = new ObjectiveReader(_declarations, variables, _faults);
        goals.Read(_file.Minimize, maximize: false);
        goals.Read(_file.Maximize, maximize: true);
        var fit = ReadFit(goals);
        CheckObjectives(goals.Objectives.Count);
        var constraints = new ConstraintReader(_declarations, _file.Tolerance).Read(_file.Constraints);

        _faults.ThrowIfAny();
        return new Model
        {
            Variables = WithScales(variables, starts is [var first, ..] ? first : null),
            StartingPoints = starts,
            Slots = Sheet.Slots.Count,
            Compute = Sheet.Compile(),
            Cost = Sheet.Cost + (fit?.Cost ?? 0),
            Fit = fit,
            Commands = simulator is null ? [.. goals.Commands] : [simulator, .. goals.Commands],
            Objectives = [.. goals.Objectives],
            Constraints = [.. goals.Constraints.Concat(constraints).OrderBy(constraint => constraint.IsEquality)],
            Figures = _figures,
            Warnings = _faults.Warnings,
        };
    }

    /// <summary>
    /// A variable that lacks a bound and a 'start' of its own takes its scale from the first starting point. With
    /// neither that nor any bound, it starts at 1.
    /// </summary>
    private static IReadOnlyList<Variable> WithScales(
        IReadOnlyList<Variable> variables,
        IReadOnlyList<double>? first
    ) =>
        [
            .. variables.Select(
                (variable, j) =>
                    variable switch
                    {
                        _ when variable.Start is not null || double.IsFinite(variable.Upper - variable.Lower) =>
                            variable,
                        _ when first is not null => variable with { Start = first[j] },
                        { Lower: double.NegativeInfinity, Upper: double.PositiveInfinity } => variable with
                        {
                            Start = 1,
                        },
                        _ => variable,
                    }
            ),
        ];

    private Command? ReadSimulator(IReadOnlyList<Variable> variables)
    {
        var simulator = _file.Program is null
            ? null
            : new SimulatorReader(_declarations, variables, _faults).Read(_file.Program);
        _figures.AddRange(
            simulator?.Simulation!.Outputs.Select((output, k) => (output.Name, simulator.Slot + k)) ?? []
        );
        return simulator;
    }

    private FitModel? ReadFit(ObjectiveReader goals)
    {
        if (_file.Fit is null)
        {
            return null;
        }

        if ((_file.Minimize ?? _file.Maximize ?? _file.Program) is { } other)
        {
            _faults.Add(other.Location, "'fit' takes the place of 'minimize', 'maximize' and 'program'.");
        }

        goals.Objectives.Add(new Objective("fit", Sheet.Reserve(Interval.Of(0)), Maximize: false));
        return new FitReader(_file.Fit, _declarations, _faults).Read();
    }

    private void ReadExpressions()
    {
        foreach (var (name, formula) in _declarations.Section(_file.Expressions, "expressions"))
        {
            var symbol = _declarations.Bind(
                formula,
                (binder, syntax) =>
                {
                    if (new Angles(Sheet, _declarations.Degrees.Contains).DegreesIn(syntax) is not null)
                    {
                        _declarations.Degrees.Add(name);
                    }

                    return AddExpression(name, binder.Many(syntax));
                }
            );
            Sheet.Define(name, symbol ?? Symbol.Faulty);
        }
    }

    private Symbol AddExpression(string name, Family family)
    {
        var symbol = new Symbol(name, Declarations.ShapeOf(family))
        {
            Slot = Sheet.Add(family),
            Smallest = family.Body.Smallest,
        };
        if (symbol.Shape is [] or [<= MostFiguresOfList])
        {
            _figures.AddRange(
                Enumerable
                    .Range(0, symbol.Count)
                    .Select(k => (symbol.Shape is [] ? name : $"{name}[{k + 1}]", symbol.Slot + k))
            );
        }

        // An expression of constants alone may end a range or pick an item, as a constant does.
        return family.Body.Varies
            ? symbol
            : symbol with
            {
                Slot = 0,
                Values = [.. Sheet.Slots.Skip(symbol.Slot).Select(value => value.Low)],
            };
    }

    private void CheckObjectives(int count)
    {
        if (_file is { Minimize: null, Maximize: null, Fit: null })
        {
            _faults.Add(null, "A problem needs 'minimize' or 'maximize'.");
        }
        else if (count > 1 && _file.BestKnown is not null)
        {
            _faults.Add(
                (_file.Maximize ?? _file.Minimize)!.Location,
                "'best-known' is one value, so it does not suit several objectives."
            );
        }
    }
}
