using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class RunCommand
{
    private static readonly Argument<string> File = new("EXPERIMENT") { Description = "The experiment file." };

    private static readonly Option<string> ShardOption = new("--shard")
    {
        Description = "Run only the I-th of N shares, by default into results/NAME/shards/I-of-N.",
        HelpName = "I/N",
    };

    private static readonly Option<bool> Slurm = new("--slurm")
    {
        Description = "Submit the missing runs to Slurm, with the settings under 'slurm' in the file.",
    };

    public static Command Create() =>
        Invocation.Handle(
            new Command("run", "Runs or resumes an experiment.")
            {
                File,
                ExperimentOptions.Out,
                CommonOptions.Workers,
                ExperimentOptions.Set,
                ExperimentOptions.DryRun,
                ShardOption,
                Slurm,
                ExperimentOptions.AcceptRebuiltPlugins,
                ExperimentOptions.Open,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var (parsed, cancellation) = (invocation.Parsed, PromptExit.Arm(invocation));
        var definition = ExperimentDefinition
            .FromFile(parsed.GetRequiredValue(File))
            .WithOverrides(parsed.GetValue(ExperimentOptions.Set) ?? []);
        var experiment = invocation.Optimizer.Plan(definition);
        var options = ExperimentDriver.Options(invocation) with { Shard = parsed.GetValue(ShardOption) };
        if (!parsed.GetValue(Slurm))
        {
            return ExperimentDriver.Run(invocation, experiment, options);
        }

        Output.WarnOf(experiment.Warnings);
        Output.Write(options.DryRun ? experiment.Describe() : []);
        using var complete = experiment.Submit(OwnCommand(), Console.WriteLine, options, cancellation);
        if (complete is null)
        {
            return ExitCode.Done;
        }

        Console.Error.WriteLine($"Nothing to submit: {complete.Folder} has all its runs.");
        return ExperimentDriver.ShowMerged(invocation, complete);
    }

    /// <summary>How this process was started: as its own program, or as an assembly under dotnet.</summary>
    public static string[] OwnCommand() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(RunCommand).Assembly.Location]
            : [Environment.ProcessPath!];
}
