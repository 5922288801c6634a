using System.CommandLine;
using Swarm.Analysis;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Planning;
using Swarm.Experiments.Sharding;
using Swarm.Experiments.Slurm;

namespace Swarm.Cli.Commands;

internal static class RunCommand
{
    private static readonly Argument<string> Experiment = new("EXPERIMENT") { Description = "The experiment file." };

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
                Experiment,
                ExperimentOptions.Out,
                CommonOptions.Workers,
                ExperimentOptions.Set,
                ExperimentOptions.DryRun,
                ShardOption,
                Slurm,
                ExperimentOptions.AcceptRebuiltPlugins,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var parsed = invocation.Parsed;
        var (path, assignments) = (parsed.GetRequiredValue(Experiment), parsed.GetValue(ExperimentOptions.Set) ?? []);
        var shard = parsed.GetValue(ShardOption) is { } text ? Shard.Parse(text) : null;
        PromptExit.Arm(invocation);
        if (!parsed.GetValue(Slurm))
        {
            if (shard is null && !parsed.GetValue(ExperimentOptions.DryRun))
            {
                OutputFolder.Prepare();
            }

            var plan = Planner.Plan(invocation.Host, path, assignments);
            var driver = new ExperimentDriver(invocation, plan, FolderOf(plan)) { Share = shard?.RunsOf(plan) };
            return parsed.GetValue(ExperimentOptions.DryRun) ? driver.Preview() : driver.Run();
        }

        if (shard is not null || parsed.GetValue(CommonOptions.Workers) is not null)
        {
            throw new InputException(
                "--slurm takes neither --shard nor --workers. Use --set slurm.shards=N and --set slurm.cores=N."
            );
        }

        var (submitted, snapshot) = Snapshot.Take(invocation.Host, path, assignments);
        var slurm = new SlurmDriver(invocation, submitted, snapshot, FolderOf(submitted));
        return parsed.GetValue(ExperimentOptions.DryRun) ? slurm.Preview() : slurm.Submit();

        string FolderOf(ExperimentPlan plan) =>
            parsed.GetValue(ExperimentOptions.Out)
            ?? Path.Combine(ExperimentOptions.DefaultFolder(plan.Name), shard?.Folder ?? "");
    }
}
