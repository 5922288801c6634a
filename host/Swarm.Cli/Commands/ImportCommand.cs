using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class ImportCommand
{
    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description =
            "A CSV or xlsx file with the columns algorithm, problem, dimension, run, and value or error. Or a CEC "
            + "competition's files, or their folder.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string> Out = ExperimentOptions.FolderOption(
        "The folder of the results, new or not.",
        required: true
    );

    private static readonly Option<string> Suite = new("--suite")
    {
        HelpName = "NAME",
        Description = "The competition of such files, as in cec2017. By default the name of their folder.",
    };

    public static Command Create() =>
        Invocation.Handle(
            new Command("import", "Adds runs that were made elsewhere to a folder of results, and writes the report.")
            {
                Files,
                Out,
                Suite,
                ExperimentOptions.Open,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var parsed = invocation.Parsed;
        var options = new RunOptions { Folder = parsed.GetRequiredValue(Out), OnWarning = Output.Warn };
        using var results = invocation.Optimizer.Import(
            parsed.GetRequiredValue(Files),
            options,
            parsed.GetValue(Suite)
        );
        ExperimentDriver.Show(invocation, results);
        return ExitCode.Done;
    }
}
