using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class MergeCommand
{
    private static readonly Argument<string[]> Inputs = new("DIR")
    {
        Description = "Folders that hold a store, or hold folders that do.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string> Out = ExperimentOptions.FolderOption(
        "The folder of the merged results. It keeps the runs that it has.",
        required: true
    );

    public static Command Create() =>
        Invocation.Handle(
            new Command("merge", "Joins the stores of an experiment's shards, and writes the report.")
            {
                Inputs,
                Out,
                ExperimentOptions.AcceptRebuiltPlugins,
                ExperimentOptions.Open,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var options = ExperimentDriver.Options(invocation) with { Folder = invocation.Parsed.GetRequiredValue(Out) };
        using var results = Shards.Merge(
            invocation.Parsed.GetRequiredValue(Inputs),
            options,
            Console.Error.WriteLine,
            PromptExit.Arm(invocation)
        );
        return ExperimentDriver.ShowMerged(invocation, results);
    }
}
