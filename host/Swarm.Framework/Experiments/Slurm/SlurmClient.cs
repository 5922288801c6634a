using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Swarm.Experiments.Slurm;

/// <summary>A job, or one task of an array, as squeue shows it.</summary>
/// <param name="Name">The job's name.</param>
/// <param name="Id">Its id; for a task, the whole array's.</param>
/// <param name="Task">Its index in the array, if it is in one.</param>
/// <param name="State">Its state in the long form.</param>
internal sealed record SlurmJob(string Name, string Id, int? Task, string State)
{
    /// <summary>
    /// Lists the final states of squeue(1), so that a state that Slurm adds later is waited for and not submitted
    /// twice.
    /// </summary>
    public bool HasEnded =>
        State
            is "BOOT_FAIL"
                or "CANCELLED"
                or "COMPLETED"
                or "DEADLINE"
                or "FAILED"
                or "NODE_FAIL"
                or "OUT_OF_MEMORY"
                or "PREEMPTED"
                or "REVOKED"
                or "TIMEOUT";

    public bool IsRunning => State is "RUNNING" or "COMPLETING";
}

/// <summary>What sbatch answered.</summary>
/// <param name="Id">The job's id; null if it gave none.</param>
/// <param name="Cluster">The cluster that took the job, if it names one.</param>
/// <param name="Complaint">If there is no id, why not, with Slurm's own message.</param>
/// <param name="IsRefusal">
/// Whether the job is certainly not queued. Otherwise the answer may only have been lost.
/// </param>
internal sealed record SubmitAnswer(string? Id, string? Cluster, string? Complaint = null, bool IsRefusal = false);

/// <summary>Calls sbatch and squeue. No shell is involved.</summary>
internal static class SlurmClient
{
    /// <summary>Of these, the first that is set chooses the cluster for sbatch. squeue reads only the first.</summary>
    private static readonly string[] ClusterVariables = ["SLURM_CLUSTERS", "SBATCH_CLUSTERS"];

    /// <summary>Slurm's words for a request that may have arrived, though no answer did.</summary>
    private static readonly string[] LostAnswers =
    [
        "timed out",
        "Zero Bytes were transmitted or received",
        "Connection reset",
        "receive failure",
        "Unexpected message received",
    ];

    /// <summary>The clusters that the environment chooses; empty for the local one.</summary>
    public static string ChosenClusters =>
        ClusterVariables.Select(Environment.GetEnvironmentVariable).FirstOrDefault(value => value is { Length: > 0 })
        ?? "";

    /// <summary>The option that turns sbatch or squeue to some clusters; none for the local one.</summary>
    public static string[] On(string clusters) => clusters.Length == 0 ? [] : [$"--clusters={clusters}"];

    /// <exception cref="InputException">sbatch cannot be started.</exception>
    public static SubmitAnswer Submit(IEnumerable<string> arguments)
    {
        var reply = Call("sbatch", arguments, variable => variable is "SBATCH_ARRAY_INX" or "SBATCH_WAIT");
        if (reply.ExitCode != 0)
        {
            var wasKilled = reply.ExitCode > 128 && reply.ExitCode != byte.MaxValue;
            var wasLost = LostAnswers.Any(words => reply.Error.Contains(words, StringComparison.OrdinalIgnoreCase));
            return new SubmitAnswer(null, null, reply.Failure, IsRefusal: !wasKilled && !wasLost);
        }

        // --parsable prints "id" or "id;cluster", but a site's wrapper may print more around it.
        var fields = reply
            .Lines.Select(line => line.Split(';'))
            .LastOrDefault(fields => fields[0].Length > 0 && fields[0].All(char.IsAsciiDigit));
        return fields is null
            ? new SubmitAnswer(null, null, $"sbatch printed no job id, but: {reply.Output.Trim()}")
            : new SubmitAnswer(fields[0], fields.ElementAtOrDefault(1));
    }

    /// <summary>
    /// The jobs of these names that Slurm still knows. It asks by name, since ids are reused and squeue fails on one
    /// that it has forgotten.
    /// </summary>
    /// <exception cref="InputException">With Slurm's own message.</exception>
    public static IReadOnlyList<SlurmJob> Find(string clusters, IEnumerable<string> names)
    {
        // SQUEUE_PARTITION and its like would hide jobs, which would then be submitted again.
        var reply = Call(
            "squeue",
            [
                .. On(clusters),
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                $"--name={string.Join(',', names)}",
                "--format=%j|%F|%K|%T",
            ],
            variable => variable.StartsWith("SQUEUE_", StringComparison.Ordinal)
        );
        if (reply.ExitCode != 0)
        {
            throw new InputException(reply.Failure);
        }

        return
        [
            .. reply
                .Lines.Select(line => line.Split('|'))
                .Where(fields => fields.Length == 4)
                .Select(fields => new SlurmJob(
                    fields[0],
                    fields[1],
                    int.TryParse(fields[2], CultureInfo.InvariantCulture, out var task) ? task : null,
                    fields[3]
                )),
        ];
    }

    private static Reply Call(string program, IEnumerable<string> arguments, Func<string, bool> isWithheld)
    {
        var start = new ProcessStartInfo(OnPath(program), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The arguments name the cluster, since a submission stays where it is whatever a later shell has set.
        foreach (var variable in start.Environment.Keys.Where(isWithheld).Concat(ClusterVariables).ToList())
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new Reply(program, process.ExitCode, output, error.Result);
        }
        catch (Win32Exception error)
        {
            throw new InputException($"{program} cannot be started: {error.Message}");
        }
    }

    // .NET would look in the working folder first, where anything may lie.
    private static string OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists)
        ?? throw new InputException(
            $"{program}: command not found. It comes with Slurm: run this on the cluster's login node, or load its "
                + "module."
        );

    private sealed record Reply(string Program, int ExitCode, string Output, string Error)
    {
        public string[] Lines =>
            Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

        public string Failure => $"{Program} failed with exit code {ExitCode}:\n{(Error + Output).Trim()}";
    }
}
