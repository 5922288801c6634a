using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Sharding;
using Swarm.Experiments.Slurm;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Cli.Commands;

/// <summary>
/// What the scripts of <c>swarm run --slurm</c> call. It is no part of the interface that users rely on.
/// </summary>
internal static class SlurmJobCommand
{
    /// <summary>Another submission's merge, or the user, may be writing the folder just then.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromHours(1);

    private static readonly Argument<string> Folder = new("SUBMISSION");

    private static readonly Option<int?> TaskIndex = CommonOptions.Count(
        "--task",
        "The task of the array to run. Without it, the tasks' stores are merged.",
        Shard.MaxCount
    );

    public static Command Create()
    {
        var command = new Command(BatchJob.Command, "Runs one job of a Slurm submission.")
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
        var cancellation = PromptExit.Arm(invocation);
        var submission = Submission.Read(invocation.Parsed.GetRequiredValue(Folder));
        if (invocation.Parsed.GetValue(TaskIndex) is not { } task)
        {
            using var store = StoreWriter.Open(submission.ResultsFolder, Patience);
            submission.Collect(store, hasEnded: true, cancellation);
            return Publisher.PublishMerged(submission.ResultsFolder, cancellation);
        }

        var snapshot = Snapshot.Read(submission.Folder);
        if (Directory.Exists(snapshot.WorkingFolder))
        {
            Environment.CurrentDirectory = snapshot.WorkingFolder;
        }

        invocation.Options = snapshot.Host;
        var plan = snapshot.Plan(invocation.Host, submission.Folder);
        return new ExperimentDriver(invocation, plan, submission.StoreOf(task))
        {
            Share = new RunSet(submission.RunsOf(task)),
            Publish = _ => { },
        }.Run();
    }
}
