using System.CommandLine;
using Swarm.Cli.Terminal;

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
        Output.Raw.WriteLine(invocation.Optimizer.Catalogue.JsonSchema());
        return ExitCode.Done;
    }
}
