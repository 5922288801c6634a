using System.CommandLine;
using Swarm.Cli.Terminal;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;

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
        var (name, catalogue) = (invocation.Parsed.GetRequiredValue(Name), invocation.Host.Catalogue);
        var entries = catalogue.Named(name).ToList();
        if (entries.Count == 0)
        {
            throw new InputException(
                $"Nothing is called '{name}'.{Spelling.Suggest(name, catalogue.Entries.Select(entry => entry.Name))}"
            );
        }

        foreach (var entry in entries)
        {
            Console.WriteLine(
                $"{(entry == entries[0] ? "" : "\n")}{catalogue.NameOf(entry)} ({entry.Role.Noun}, from "
                    + $"{entry.Plugin.Name})\n{entry.Description}"
            );
            if (entry.Source is not null)
            {
                Console.WriteLine($"Source: {entry.Source}");
            }

            Section("Options", entry.Options.SelectMany(option => Rows(option, "", depth: 0)));
            if (entry.Recipe is { } recipe)
            {
                DescribeRecipe(recipe);
            }
            else if (entry.Role == Role.Problem)
            {
                DescribeProblem(invocation, entry);
            }
        }

        return ExitCode.Done;
    }

    private static IEnumerable<string[]> Rows(OptionInfo option, string prefix, int depth)
    {
        var facts = new[]
        {
            option.TypeText,
            option.RangeText,
            option.Required ? "required"
            : option.DefaultText is { } text ? $"default {text}"
            : null,
        };
        var nested = depth < 4 ? OptionInfo.Of(option.Type.GetElementType() ?? option.Type) : [];
        return
        [
            [prefix + option.Name, $"{option.Declaration.Description} ({string.Join("; ", facts.OfType<string>())})"],
            .. nested.SelectMany(inner => Rows(inner, $"{prefix}{option.Name}.", depth + 1)),
        ];
    }

    private static void DescribeRecipe(Recipe recipe)
    {
        Section(
            "Parameters",
            recipe.Parameters.Select(parameter => new[] { parameter.Key.Text!, parameter.Value.ToInline() })
        );
        Section("Notes", recipe.Notes.Select(note => new[] { "- " + note }));
        Console.WriteLine($"\nRecipe: {recipe.Path}");
    }

    private static void DescribeProblem(Invocation invocation, CatalogueEntry entry)
    {
        var faults = new Faults();
        if (invocation.PlanProblem(entry.QualifiedName, faults) is not { } problem)
        {
            if (invocation.Parsed.GetValue(CommonOptions.Dimension) is not null)
            {
                faults.ThrowIfAny();
            }

            // It needs options or data before it has variables; the options above say which.
            Console.WriteLine(
                entry.Options.Any(option => option.Name == "dimension")
                    ? "\nWith --dimension, this also shows its bounds and best known value."
                    : ""
            );
            return;
        }

        Console.WriteLine(
            $"\n{(problem.Maximize ? "Maximised" : "Minimised")} over {problem.Dimension} variables, with "
                + $"{problem.Inequalities} inequalities and {problem.Equalities} equalities."
        );
        Console.WriteLine($"Best known value: {OptionInfo.Format(problem.BestKnown) ?? "none"}");
        var alike =
            problem.Dimension > 3 && problem.Variables.DistinctBy(variable => variable with { Name = "" }).Count() == 1;
        var variables = alike
            ? [problem.Variables[0] with { Name = $"{problem.Variables[0].Name} to {problem.Variables[^1].Name}" }]
            : problem.Variables;
        Section(
            "Variables",
            variables.Select(variable =>
                new[]
                {
                    variable.Name,
                    FormattableString.Invariant($"[{variable.Lower}, {variable.Upper}]"),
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
