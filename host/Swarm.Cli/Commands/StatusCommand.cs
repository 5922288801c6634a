using System.CommandLine;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class StatusCommand
{
    private static readonly Argument<string> Folder = new("DIR") { Description = "The folder of the results." };

    public static Command Create() =>
        Invocation.Handle(
            new Command("status", "Shows which runs of an experiment are done, running and failed.") { Folder },
            Run
        );

    private static int Run(Invocation invocation)
    {
        Output.Write(Shards.Status(invocation.Parsed.GetRequiredValue(Folder), Output.Warn));
        return ExitCode.Done;
    }
}
