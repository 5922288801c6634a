using Swarm.Formulas;
using Swarm.Problems.Custom.Modelling;
using Swarm.Problems.Custom.Programs;

namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads 'minimize' and 'maximize': formulas, each alone or as 'name: formula', and programs.</summary>
internal sealed class ObjectiveReader(Declarations declarations, IReadOnlyList<Variable> variables, Faults faults)
{
    private const int LongestName = 40;
    private const int MostObjectives = 1000;

    private static readonly string[] ProgramKeys =
    [
        "command",
        "timeout",
        "objectives",
        "inequalities",
        "equalities",
        "files",
    ];

    public List<Objective> Objectives { get; } = [];

    public List<Command> Commands { get; } = [];

    /// <summary>The constraints that the programs print.</summary>
    public List<Constraint> Constraints { get; } = [];

    public void Read(Setting? section, bool maximize)
    {
        if (section?.AsList is [])
        {
            faults.Add(
                section.Location,
                "Expected a formula, a program or a list of them, but found "
                    + $"{(section.IsEmpty ? "nothing" : "an empty list")}."
            );
        }

        foreach (var item in section?.AsList ?? [])
        {
            if (item.Entries is null || IsProgram(item))
            {
                Add(null, item, maximize);
                continue;
            }

            foreach (var (name, objective) in item.Entries)
            {
                if (Objectives.Exists(other => other.Name == name.Text))
                {
                    faults.Add(name.Location, $"The objective {name.Kind} is repeated.");
                }

                Add(name.Text, objective, maximize);
            }
        }
    }

    // A list is no formula, so it is most likely a command under a misspelt key.
    private static bool IsProgram(Setting mapping) =>
        mapping.Entries is []
        || mapping.Entries!.Any(entry =>
            ProgramKeys.Contains(entry.Key.Text, StringComparer.OrdinalIgnoreCase) || entry.Value.Items is not null
        );

    private static Syntax NoComparison(Syntax syntax) =>
        syntax is ComparisonSyntax comparison
            ? throw new FormulaException(
                comparison.Rest[0].Offset,
                "The objective is a value, not a comparison. Put comparisons under 'constraints'."
            )
            : syntax;

    private void Add(string? name, Setting objective, bool maximize)
    {
        if (objective.Entries is not null)
        {
            AddProgram(name, objective, maximize);
            return;
        }

        var text = ConstraintReader.Tidy(objective.Text ?? "");
        var label =
            name
            ?? (text.Length <= LongestName && !Objectives.Exists(other => other.Name == text) ? text : NextNumber());
        declarations.Bind(
            objective,
            (binder, syntax) =>
            {
                Objectives.Add(
                    new Objective(
                        label,
                        declarations.Sheet.Add(new Family(binder.Single(NoComparison(syntax)))),
                        maximize
                    )
                );
                return label;
            }
        );
    }

    private string NextNumber() => $"f{Objectives.Count + 1}";

    /// <summary>A program's reply holds its objectives, then its inequalities, then its equalities.</summary>
    private void AddProgram(string? name, Setting mapping, bool maximize)
    {
        var reader = new CommandReader(declarations, variables, faults);
        reader.CheckKeys(mapping, ProgramKeys, "a program");
        int Count(string key, int least, int most) =>
            mapping[key] is { } count ? declarations.Count(count, $"'{key}'", least, most) ?? least : least;
        var objectives = Count("objectives", 1, MostObjectives);
        var (inequalities, equalities) = (
            Count("inequalities", 0, Limits.Constraints),
            Count("equalities", 0, Limits.Constraints)
        );
        if (reader.Read(mapping, objectives + inequalities + equalities) is not { } command)
        {
            return;
        }

        Commands.Add(command);
        var (zero, slot) = (declarations.Sheet.Reserve(Interval.Of(0)), command.Slot);
        for (var k = 0; k < objectives; k++)
        {
            Objectives.Add(
                new Objective(
                    name is null ? NextNumber()
                        : objectives == 1 ? name
                        : $"{name} ({k + 1})",
                    slot++,
                    maximize
                )
            );
        }

        foreach (var (isEquality, count) in new[] { (false, inequalities), (true, equalities) })
        {
            var before = Constraints.Count(constraint => constraint.IsEquality == isEquality);
            for (var k = 1; k <= count; k++)
            {
                Constraints.Add(new Constraint($"{(isEquality ? 'h' : 'g')}{before + k}", isEquality, slot++, zero));
            }
        }
    }
}
