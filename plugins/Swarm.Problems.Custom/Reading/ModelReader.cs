using Swarm.Formulas;
using Swarm.Problems.Custom.Programs;

namespace Swarm.Problems.Custom.Reading;

/// <summary>
/// Checks a problem file and compiles its formulas. It goes on after a fault, so that the user sees them all.
/// </summary>
internal sealed class ModelReader(ProblemFile file)
{
    private readonly Faults _faults = new() { Limit = 100 };
    private readonly List<Constraint> _constraints = [];

    public Model Read()
    {
        var declarations = new Declarations(_faults);
        declarations.ReadConstants(file.Constants);
        var reader = new VariableReader(declarations, _faults);
        Variable[] variables = [.. file.Variables.Select(reader.Read)];
        var starts = reader.ReadStarts(file.Start, variables);

        var program = new FormulaProgram(declarations.Constants, variables.Select(variable => variable.Name));
        var expressions = new List<(string Name, int Slot)>();
        foreach (var (name, formula) in declarations.Section(file.Expressions, "expressions"))
        {
            expressions.Add((name, new FormulaReader(_faults).Read(formula, program.Add) ?? 0));
            program.Name(name, expressions[^1].Slot);
        }

        var objective = Objective();
        var command = objective?.Entries is null
            ? null
            : new CommandReader(declarations, variables, _faults).Read(objective);
        var slot = objective is { Entries: null }
            ? new FormulaReader(_faults).Read(objective, syntax => program.Add(NoComparison(syntax))) ?? 0
            : ReserveResults(program, command);
        foreach (var item in file.Constraints?.AsList ?? [])
        {
            foreach (
                var (name, formula) in item.Entries?.Select(entry => (entry.Key.Text, entry.Value)) ?? [(null, item)]
            )
            {
                new FormulaReader(_faults).Read(
                    formula,
                    syntax => AddConstraints(program, name, formula.Text!, syntax)
                );
            }
        }

        _faults.ThrowIfAny();
        return new Model
        {
            Variables = variables,
            StartingPoints = starts,
            Slots = program.Slots,
            Compute = program.Compile(),
            Command = command,
            Objective = slot,
            Constraints = [.. _constraints.OrderBy(constraint => constraint.IsEquality)],
            Expressions = expressions,
        };
    }

    private static Syntax NoComparison(Syntax syntax) =>
        syntax is ComparisonSyntax comparison
            ? throw new FormulaException(
                comparison.Rest[0].Offset,
                "The objective is a value, not a comparison. Put comparisons under 'constraints'."
            )
            : syntax;

    private Setting? Objective()
    {
        if ((file.Minimize is null) == (file.Maximize is null))
        {
            _faults.Add(
                file.Maximize?.Location,
                file.Minimize is null
                    ? "A problem needs 'minimize' or 'maximize'."
                    : "A problem has 'minimize' or 'maximize', not both."
            );
        }

        return file.Minimize ?? file.Maximize;
    }

    /// <summary>Makes slots for a program's reply, and returns the first.</summary>
    private int ReserveResults(FormulaProgram program, Command? command)
    {
        var (zero, objective) = (program.Reserve(), program.Reserve());
        for (var k = 0; command is not null && k < command.Results - 1; k++)
        {
            var isEquality = k >= command.Inequalities;
            _constraints.Add(
                new Constraint(
                    isEquality ? $"h{k - command.Inequalities + 1}" : $"g{k + 1}",
                    isEquality,
                    program.Reserve(),
                    zero
                )
            );
        }

        return objective;
    }

    /// <summary>
    /// Adds a constraint for each comparison in a chain such as 0 &lt;= x + y &lt;= 5, and returns their number.
    /// </summary>
    private int AddConstraints(FormulaProgram program, string? name, string text, Syntax syntax)
    {
        var links =
            (syntax as ComparisonSyntax)?.Rest
            ?? throw new FormulaException(syntax.Offset, "A constraint needs <=, >= or ==.");
        var left = program.Add(((ComparisonSyntax)syntax).First);
        foreach (var (k, link) in links.Index())
        {
            if (link.Operator is not ("<=" or ">=" or "=="))
            {
                throw new FormulaException(
                    link.Offset,
                    $"A constraint needs <=, >= or ==, not {link.Operator}: a search cannot stay just short of a limit."
                );
            }

            var right = program.Add(link.Operand);
            var own = text[
                (k == 0 ? 0 : links[k - 1].Offset)..(k + 1 < links.Count ? links[k + 1].Offset : text.Length)
            ]
                .TrimStart('<', '>', '=', '≤', '≥');
            var label =
                name is null ? string.Join(' ', own.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries))
                : links.Count > 1 ? $"{name} ({k + 1})"
                : name;
            _constraints.Add(
                link.Operator == ">="
                    ? new Constraint(label, false, right, left)
                    : new Constraint(label, link.Operator == "==", left, right)
            );
            left = right;
        }

        return links.Count;
    }
}
