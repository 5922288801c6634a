using System.CommandLine;
using System.Text.Json.Nodes;
using Swarm.Cli.Terminal;
using Swarm.Hosting.Catalogues;
using Swarm.Text;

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
        var roles = invocation.Parsed.GetValue(Kind) is { } kind ? [FindRole(kind)] : Role.All;
        var catalogue = invocation.Host.Catalogue;
        if (invocation.Parsed.GetValue(CommonOptions.Json))
        {
            Console.WriteLine(
                new JsonArray([
                    .. roles.SelectMany(catalogue.InRole).Select(entry => ToJson(entry, catalogue)),
                ]).ToJsonString(Json.Indented)
            );
            return ExitCode.Done;
        }

        foreach (var role in roles)
        {
            if (roles.Count > 1)
            {
                Console.WriteLine($"{role.Name}: {role.Decides}");
            }

            Columns.Write(
                catalogue.InRole(role).Select(entry => new[] { catalogue.NameOf(entry), entry.Description }),
                roles.Count > 1 ? "  " : ""
            );
        }

        return ExitCode.Done;
    }

    private static Role FindRole(string typed)
    {
        var name = typed.Replace(' ', '-').ToUpperInvariant();
        return Role.All.FirstOrDefault(role =>
                role.Name.ToUpperInvariant() is var singular
                && (name == singular || name == singular + "S" || name == singular + "ES")
            )
            ?? throw new InputException(
                $"Unknown role '{typed}'.{Spelling.Suggest(typed, Role.All.Select(role => role.Name))}"
            );
    }

    private static JsonObject ToJson(CatalogueEntry entry, Catalogue catalogue) =>
        new()
        {
            ["name"] = catalogue.NameOf(entry),
            ["role"] = entry.Role.Name,
            ["description"] = entry.Description,
            ["plugin"] = entry.Plugin.Name,
            ["source"] = entry.Source,
        };
}
