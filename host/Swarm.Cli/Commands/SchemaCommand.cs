using System.CommandLine;
using Swarm.Authoring;
using Swarm.Cli.Terminal;
using Swarm.Text;

namespace Swarm.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create() =>
        Invocation.Handle(
            new Command(
                "schema",
                "Prints the JSON Schema of experiment, recipe and problem files, with the components of all plugins."
            ),
            Run
        );

    private static int Run(Invocation invocation)
    {
        Console.WriteLine(new FileSchema(invocation.Host.Catalogue).Build().ToJsonString(Json.Indented));
        return ExitCode.Done;
    }
}
