using System.Text.RegularExpressions;

namespace Swarm.Experiments.Slurm;

/// <summary>
/// A script and the call of sbatch that queues it. The options are arguments and not #SBATCH lines, since arguments
/// need no quoting and no SBATCH_ variable overrides them.
/// </summary>
internal sealed partial record BatchJob(
    Submission Submission,
    string Name,
    string ScriptPath,
    string Script,
    IReadOnlyList<string> Options
)
{
    /// <summary>The subcommand of swarm that the scripts call.</summary>
    public const string Command = "slurm-job";

    /// <summary>The call as a shell would take it.</summary>
    public string CommandLine => string.Join(' ', Arguments.Prepend("sbatch").Select(Quote));

    private IEnumerable<string> Arguments => [.. Options, .. SlurmClient.On(Submission.Clusters), ScriptPath];

    /// <summary>The job array.</summary>
    /// <param name="submission">What it runs.</param>
    /// <param name="settings">What it asks of the cluster.</param>
    /// <param name="swarm">The words that start Swarm.</param>
    public static BatchJob Array(Submission submission, SlurmSettings settings, IEnumerable<string> swarm) =>
        Create(
            submission,
            submission.Name,
            "array.sh",
            ("task-%a.log", "task-\"$SLURM_ARRAY_TASK_ID\".log"),
            $"{Call(swarm, submission)} --task \"$SLURM_ARRAY_TASK_ID\" --workers {settings.Cores}",
            [.. settings.ToArguments(settings.Cores), $"--array=1-{submission.Tasks.Count()}"]
        );

    /// <summary>The job that merges and reports once every task has ended, however it ended.</summary>
    public static BatchJob Merge(
        Submission submission,
        SlurmSettings settings,
        IEnumerable<string> swarm,
        string arrayId
    ) =>
        Create(
            submission,
            submission.MergeName,
            "merge.sh",
            ("merge.log", "merge.log"),
            Call(swarm, submission),
            [.. settings.ToArguments(cores: 1), $"--dependency=afterany:{arrayId}"]
        );

    /// <summary>A job's script. The call and the log are words of the shell.</summary>
    public static string ScriptOf(string call, string log)
    {
        // The user's options may still keep the environment out, but Swarm itself must start.
        var runtime = Environment.GetEnvironmentVariable("DOTNET_ROOT") is { Length: > 0 } root
            ? $"\nexport DOTNET_ROOT={Quote(root)}"
            : "";
        return $"""
            #!/bin/sh{runtime}
            # Swarm takes the shell's place, so that it gets Slurm's SIGTERM and commits its last runs.
            exec {call} >>{log} 2>&1

            """;
    }

    /// <summary>The options of sbatch by which a job is found again, and logs.</summary>
    public static string[] Naming(string name, string logFolder, string logPattern)
    {
        // Slurm writes why it ended a job to --output. That is a pattern, in which %% is a percent sign and a backslash
        // cannot be said.
        var output = logFolder.Contains('\\', StringComparison.Ordinal)
            ? "/dev/null"
            : $"{logFolder.Replace("%", "%%", StringComparison.Ordinal)}/{logPattern}";
        return [$"--job-name={name}", $"--output={output}", "--open-mode=append", "--parsable"];
    }

    /// <summary>One word of the POSIX shell, in which nothing is expanded.</summary>
    public static string Quote(string text) =>
        PlainWord().IsMatch(text) ? text : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>Returns the job's id.</summary>
    /// <exception cref="InputException">The job is not queued. It has Slurm's own message.</exception>
    /// <exception cref="IOException">The job may yet be queued, so its submission must be kept.</exception>
    public string Submit()
    {
        File.WriteAllText(ScriptPath, Script);
        var answer = SlurmClient.Submit(Arguments);
        if (answer.Id is not null)
        {
            Submission.SettleOn(answer.Cluster);
            return answer.Id;
        }

        // A busy controller may queue a job after sbatch has given up waiting for its answer.
        return FindQueued()?.Id
            ?? throw (
                answer.IsRefusal
                    ? new InputException(answer.Complaint!)
                    : new IOException(
                        $"{answer.Complaint}\nSlurm may yet queue this job, under the name {Name}. Run the same "
                            + "command again in a minute: it finds the job, or else submits it anew."
                    )
            );
    }

    private SlurmJob? FindQueued()
    {
        try
        {
            // A merge that has ended is an earlier one, in whose place this one was submitted.
            return SlurmClient
                .Find(Submission.Clusters, [Name])
                .FirstOrDefault(job => job.Name == Name && !(job.HasEnded && Name == Submission.MergeName));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static string Call(IEnumerable<string> swarm, Submission submission) =>
        string.Join(' ', swarm.Append(Command).Append(submission.Folder).Select(Quote));

    private static BatchJob Create(
        Submission submission,
        string name,
        string file,
        (string ForSlurm, string ForShell) log,
        string call,
        IEnumerable<string> options
    )
    {
        var script = ScriptOf(call, $"{Quote(submission.LogFolder)}/{log.ForShell}");
        return new BatchJob(
            submission,
            name,
            Path.Combine(submission.Folder, file),
            script,
            [.. options, .. Naming(name, submission.LogFolder, log.ForSlurm)]
        );
    }

    [GeneratedRegex(@"^[A-Za-z0-9_/.:=,+-]+\z")]
    private static partial Regex PlainWord();
}
