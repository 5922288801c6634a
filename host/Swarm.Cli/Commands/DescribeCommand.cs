using System.CommandLine;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class DescribeCommand
{
    private static readonly Argument<string> Name = new("NAME")
    {
        Description = "An algorithm, a problem or a component.",
    };

    public static Command Create() =>
        Invocation.Handle(
            new Command("describe", "Shows what something does, its source and its options.")
            {
                Name,
                CommonOptions.Dimension,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        foreach (
            var (index, entry) in invocation
                .Optimizer.Catalogue.Describe(invocation.Parsed.GetRequiredValue(Name))
                .Index()
        )
        {
            Console.WriteLine(
                $"{(index == 0 ? "" : "\n")}{entry.Name} ({entry.Role.Replace('-', ' ')}, from "
                    + $"{entry.Plugin})\n{entry.Description}"
            );
            if (entry.Source is not null)
            {
                Console.WriteLine($"Source: {entry.Source}");
            }

            Section("Options", entry.Options.Select(Row));
            Section("Parameters", entry.Parameters.Select(parameter => new[] { parameter.Key, parameter.Value }));
            Section("Notes", entry.Notes.Select(note => new[] { "- " + note }));
            if (entry.RecipePath is { } path)
            {
                Console.WriteLine($"\nRecipe: {path}");
            }
            else if (entry.Role == "problem")
            {
                DescribeProblem(invocation, entry);
            }
        }

        return ExitCode.Done;
    }

    private static string[] Row(OptionDescription option)
    {
        string?[] facts =
        [
            option.Type,
            option.Range,
            option.IsRequired ? "required"
            : option.Default is { } text ? $"default {text}"
            : null,
        ];
        return [option.Name, $"{option.Description} ({string.Join("; ", facts.OfType<string>())})"];
    }

    private static void DescribeProblem(Invocation invocation, ComponentInfo entry)
    {
        var options = Assignments.Read(invocation.Parsed, null, hasAlgorithm: false).Problem;
        try
        {
            using var instance = invocation.Optimizer.OpenProblem(entry.QualifiedName, options);
            Describe(instance.Problem);
        }
        catch (InputException) when (options.Count == 0)
        {
            // It needs options or data before it has variables; the options above say which.
            Console.WriteLine(
                entry.Options.Any(option => option.Name == "dimension")
                    ? "\nWith --dimension, this also shows its bounds and best known value."
                    : ""
            );
        }
    }

    private static void Describe(Problem problem)
    {
        var (all, sense) = (
            problem.Variables,
            problem.Objectives > 1 ? $"{problem.Objectives} objectives"
            : problem.Maximize ? "Maximised"
            : "Minimised"
        );
        Console.WriteLine(
            $"\n{sense} over {all.Count} variables, with {problem.Inequalities} inequalities and "
                + $"{problem.Equalities} equalities."
        );
        Console.WriteLine($"Best known value: {(problem.BestKnown is { } best ? $"{best}" : "none")}");
        var alike =
            all.Count > 3
            && all.DistinctBy(variable => (variable.Lower, variable.Upper, variable.Unit, variable.IsInteger)).Count()
                == 1;
        var shown = alike ? [all[0] with { Name = $"{all[0].Name} to {all[^1].Name}" }] : all;
        Section(
            "Variables",
            shown.Select(variable =>
                new[]
                {
                    variable.Name,
                    $"[{variable.Lower}, {variable.Upper}]",
                    $"{variable.Unit}{(variable.IsInteger ? " integer" : "")}".Trim(),
                }
            )
        );
    }

    private static void Section(string title, IEnumerable<string[]> rows)
    {
        if (rows.ToList() is { Count: > 0 } all)
        {
            Console.WriteLine($"\n{title}:");
            Columns.Write(all, "  ");
        }
    }
}
