using System.Text.RegularExpressions;

namespace Swarm.Experiments.Slurm;

/// <summary>
/// A script and the call of sbatch that queues it. The options are arguments and not #SBATCH lines, since arguments
/// need no quoting and no SBATCH_ variable overrides them.
/// </summary>
internal sealed partial record BatchJob(string ScriptPath, string Script, IReadOnlyList<string> Options)
{
    /// <summary>The subcommand of swarm that the scripts call.</summary>
    public const string Command = "slurm-job";

    /// <summary>The call as a shell would take it.</summary>
    public string CommandLine => string.Join(' ', Arguments.Prepend("sbatch").Select(Quote));

    private IEnumerable<string> Arguments => [.. Options, ScriptPath];

    /// <summary>The job array.</summary>
    /// <param name="submission">What it runs.</param>
    /// <param name="settings">What it asks of the cluster.</param>
    /// <param name="swarm">The words that start Swarm.</param>
    public static BatchJob Array(Submission submission, SlurmSettings settings, IEnumerable<string> swarm) =>
        Create(
            submission,
            "array.sh",
            ("task-%a.log", "task-\"$SLURM_ARRAY_TASK_ID\".log"),
            $"{Call(swarm, submission)} --task \"$SLURM_ARRAY_TASK_ID\" --workers {settings.Cores}",
            [
                .. settings.ToArguments(settings.Cores),
                $"--job-name={submission.Name}",
                $"--array=1-{submission.Tasks.Count()}",
            ]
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
            "merge.sh",
            ("merge.log", "merge.log"),
            Call(swarm, submission),
            [
                .. settings.ToArguments(cores: 1),
                $"--job-name={submission.MergeName}",
                $"--dependency=afterany:{arrayId}",
            ]
        );

    /// <summary>One word of the POSIX shell, in which nothing is expanded.</summary>
    public static string Quote(string text) =>
        PlainWord().IsMatch(text) ? text : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>Returns the job's id.</summary>
    /// <exception cref="InputException">With Slurm's own message.</exception>
    public string Submit()
    {
        File.WriteAllText(ScriptPath, Script);
        return SlurmClient.Submit(Arguments);
    }

    private static string Call(IEnumerable<string> swarm, Submission submission) =>
        string.Join(' ', swarm.Append(Command).Append(submission.Folder).Select(Quote));

    private static BatchJob Create(
        Submission submission,
        string file,
        (string ForSlurm, string ForShell) log,
        string call,
        IEnumerable<string> options
    )
    {
        // Slurm writes why it ended a job to --output. That is a pattern, in which %% is a percent sign and a backslash
        // cannot be said.
        var output = submission.LogFolder.Contains('\\', StringComparison.Ordinal)
            ? "/dev/null"
            : $"{submission.LogFolder.Replace("%", "%%", StringComparison.Ordinal)}/{log.ForSlurm}";
        var script = $"""
            #!/bin/sh
            # Swarm takes the shell's place, so that it gets Slurm's SIGTERM and commits its last runs.
            exec {call} >>{Quote(submission.LogFolder)}/{log.ForShell} 2>&1

            """;
        return new BatchJob(
            Path.Combine(submission.Folder, file),
            script,
            [.. options, $"--output={output}", "--open-mode=append", "--parsable"]
        );
    }

    [GeneratedRegex(@"^[A-Za-z0-9_/.:=,+-]+\z")]
    private static partial Regex PlainWord();
}
