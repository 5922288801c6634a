using System.CommandLine;
using Swarm.Analysis.Statistics;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Sharding;
using Swarm.Store;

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
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var (parsed, cancellation) = (invocation.Parsed, PromptExit.Arm(invocation));
        var folder = parsed.GetRequiredValue(Out);
        var merger = new StoreMerger(
            parsed.GetRequiredValue(Inputs),
            folder,
            parsed.GetValue(ExperimentOptions.AcceptRebuiltPlugins),
            cancellation
        );
        using var store = StoreWriter.Open(folder);
        Console.Error.WriteLine(
            $"Merged {Wording.Count(merger.MergeInto(store), "new run")} from "
                + $"{Wording.Count(merger.Folders.Count, "store")} into {folder}."
        );
        return Publisher.PublishMerged(folder, cancellation);
    }
}
