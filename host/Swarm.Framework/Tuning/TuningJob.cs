using System.Security.Cryptography;
using System.Text;
using Swarm.Experiments.Slurm;

namespace Swarm.Tuning;

/// <summary>A tuning as one Slurm job. Each step of a race waits for the one before, so it has no array.</summary>
internal sealed class TuningJob(SlurmSettings settings, string folder, IReadOnlyList<string> command)
{
    private readonly string _folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private string Name =>
        $"swarm-tune-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(_folder)))[..12]}";

    private string ScriptPath => Path.Combine(_folder, "slurm", "tune.sh");

    private string Log => Path.Combine(_folder, "slurm", "tune.log");

    private string Script =>
        BatchJob.ScriptOf(
            string.Join(
                ' ',
                command
                    .Concat(["--out", _folder, "--workers", FormattableString.Invariant($"{settings.Cores}")])
                    .Select(BatchJob.Quote)
            ),
            BatchJob.Quote(Log)
        );

    private string[] Arguments =>
        [
            .. settings.ToArguments(settings.Cores),
            .. BatchJob.Naming(Name, Path.GetDirectoryName(Log)!, "tune.log"),
            .. SlurmClient.On(SlurmClient.ChosenClusters),
            ScriptPath,
        ];

    public string Preview() => $"{string.Join(' ', Arguments.Prepend("sbatch").Select(BatchJob.Quote))}\n{Script}";

    /// <summary>Returns what to tell the user.</summary>
    public string Submit()
    {
        if (SlurmClient.Find(SlurmClient.ChosenClusters, [Name]).FirstOrDefault(job => !job.HasEnded) is { } live)
        {
            return $"Job {live.Id} is still queued or running, so nothing was submitted.";
        }

        Directory.CreateDirectory(Path.GetDirectoryName(ScriptPath)!);
        File.WriteAllText(ScriptPath, Script);
        var answer = SlurmClient.Submit(Arguments);
        return answer.Id is not null
            ? $"Submitted the tuning as job {answer.Id}. It logs to {Log}. If it runs out of time, the same command "
                + $"resumes."
            : throw (
                answer.IsRefusal
                    ? new InputException(answer.Complaint!)
                    : new IOException(
                        $"{answer.Complaint}\nSlurm may yet queue the job. Run the same command again in a minute."
                    )
            );
    }
}
