using System.CommandLine;
using System.Text.Json.Nodes;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class ListCommand
{
    private static readonly Argument<string?> Kind = new("ROLE")
    {
        Description = "algorithms, problems, or another role such as variations. By default all.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Command Create() =>
        Invocation.Handle(
            new Command("list", "Lists the algorithms, problems and components.") { Kind, CommonOptions.Json },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var roles = invocation.Parsed.GetValue(Kind) is { } kind ? [FindRole(kind)] : ComponentCatalogue.Roles;
        var catalogue = invocation.Optimizer.Catalogue;
        if (invocation.Parsed.GetValue(CommonOptions.Json))
        {
            Output.WriteJson(roles.SelectMany(role => catalogue.List(role.Name)).Select(ToJson));
            return ExitCode.Done;
        }

        foreach (var (role, decides) in roles)
        {
            if (roles.Count > 1)
            {
                Console.WriteLine($"{role}: {decides}");
            }

            Columns.Write(
                catalogue.List(role).Select(entry => new[] { entry.Name, entry.Description }),
                roles.Count > 1 ? "  " : ""
            );
        }

        return ExitCode.Done;
    }

    private static (string Name, string Decides) FindRole(string typed)
    {
        var name = typed.Replace(' ', '-').ToLowerInvariant();
        return
            ComponentCatalogue
                .Roles.Where(role => name == role.Name || name == role.Name + "s" || name == role.Name + "es")
                .ToList()
                is [var found]
            ? found
            : throw new InputException(
                $"Unknown role '{typed}'.{Spelling.Suggest(typed, ComponentCatalogue.Roles.Select(role => role.Name))}"
            );
    }

    private static JsonObject ToJson(ComponentInfo entry) =>
        new()
        {
            ["name"] = entry.Name,
            ["role"] = entry.Role,
            ["description"] = entry.Description,
            ["plugin"] = entry.Plugin,
            ["source"] = entry.Source,
        };
}
