using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

/// <summary>
/// What the scripts of <c>swarm run --slurm</c> call. It is no part of the interface that users rely on.
/// </summary>
internal static class SlurmJobCommand
{
    private static readonly Argument<string> Folder = new("SUBMISSION");

    private static readonly Option<int?> TaskIndex = CommonOptions.Count(
        "--task",
        "The task of the array to run. Without it, the tasks' stores are merged.",
        100_000
    );

    public static Command Create()
    {
        var command = new Command("slurm-job", "Runs one job of a Slurm submission.")
        {
            Folder,
            TaskIndex,
            CommonOptions.Workers,
        };
        command.Hidden = true;
        return Invocation.Handle(command, Run);
    }

    private static int Run(Invocation invocation)
    {
        var (submission, cancellation) = (invocation.Parsed.GetRequiredValue(Folder), PromptExit.Arm(invocation));
        if (invocation.Parsed.GetValue(TaskIndex) is not { } task)
        {
            using var results = SlurmJobs.Merge(submission, cancellation);
            return ExperimentDriver.ShowMerged(invocation, results);
        }

        using var execution = SlurmJobs.OpenTask(submission, task, ExperimentDriver.Options(invocation), cancellation);
        ExperimentDriver.Compute(execution, cancellation);
        return ExperimentDriver.Conclude(execution);
    }
}
