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
        CheckObjectives(goals.Objectives.Count);
        var constraints = new ConstraintReader(_declarations, _file.Tolerance).Read(_file.Constraints);

        _faults.ThrowIfAny();
        return new Model
        {
            Variables = WithScales(variables, starts),
            StartingPoints = starts,
            Slots = Sheet.Slots.Count,
            Compute = Sheet.Compile(),
            Cost = Sheet.Cost,
            Commands = simulator is null ? [.. goals.Commands] : [simulator, .. goals.Commands],
            Objectives = [.. goals.Objectives],
            Constraints = [.. goals.Constraints.Concat(constraints).OrderBy(constraint => constraint.IsEquality)],
            Figures = _figures,
            Warnings = _faults.Warnings,
        };
    }

    /// <summary>
    /// A variable that lacks a bound and a 'start' of its own takes its scale from the first starting point.
    /// </summary>
    private static IReadOnlyList<Variable> WithScales(
        IReadOnlyList<Variable> variables,
        IReadOnlyList<IReadOnlyList<double>> starts
    ) =>
        starts is [var first, ..]
            ?
            [
                .. variables.Zip(
                    first,
                    (variable, start) =>
                        double.IsFinite(variable.Upper - variable.Lower)
                            ? variable
                            : variable with
                            {
                                Start = variable.Start ?? start,
                            }
                ),
            ]
            : variables;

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

    private void ReadExpressions()
    {
        foreach (var (name, formula) in _declarations.Section(_file.Expressions, "expressions"))
        {
            var symbol = _declarations.Bind(formula, (binder, syntax) => AddExpression(name, binder.Many(syntax)));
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
        if (_file is { Minimize: null, Maximize: null })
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
