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

/// <summary>Calls sbatch and squeue. No shell is involved.</summary>
internal static class SlurmClient
{
    /// <summary>Queues a job, and returns its id.</summary>
    /// <exception cref="InputException">With Slurm's own message.</exception>
    public static string Submit(IEnumerable<string> arguments)
    {
        // --parsable prints "id" or "id;cluster", but a site's wrapper may print more around it.
        var output = Call("sbatch", arguments, variable => variable is "SBATCH_ARRAY_INX" or "SBATCH_WAIT");
        return output.Select(line => line.Split(';')[0]).LastOrDefault(id => id.Length > 0 && id.All(char.IsAsciiDigit))
            ?? throw new InputException($"sbatch printed no job id, but: {string.Join('\n', output)}");
    }

    /// <summary>
    /// The jobs of these names that Slurm still knows. It asks by name, since ids are reused and squeue fails on one
    /// that it has forgotten.
    /// </summary>
    /// <exception cref="InputException">With Slurm's own message.</exception>
    public static IReadOnlyList<SlurmJob> Find(IEnumerable<string> names)
    {
        // SQUEUE_PARTITION and its like would hide jobs, which would then be submitted again.
        var output = Call(
            "squeue",
            [
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                $"--name={string.Join(',', names)}",
                "--format=%j|%F|%K|%T",
            ],
            variable => variable.StartsWith("SQUEUE_", StringComparison.Ordinal)
        );
        return
        [
            .. output
                .Select(line => line.Split('|'))
                .Where(fields => fields.Length == 4)
                .Select(fields => new SlurmJob(
                    fields[0],
                    fields[1],
                    int.TryParse(fields[2], CultureInfo.InvariantCulture, out var task) ? task : null,
                    fields[3]
                )),
        ];
    }

    private static string[] Call(string program, IEnumerable<string> arguments, Func<string, bool> isWithheld)
    {
        var start = new ProcessStartInfo(OnPath(program), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Keys.Where(isWithheld).ToList().ForEach(variable => start.Environment.Remove(variable));
        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                : throw new InputException(
                    $"{program} failed with exit code {process.ExitCode}:\n{(error.Result + output).Trim()}"
                );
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
}
