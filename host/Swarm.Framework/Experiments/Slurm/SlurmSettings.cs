using System.Text.RegularExpressions;

namespace Swarm.Experiments.Slurm;

/// <summary>The keys under <c>slurm</c> in an experiment file. What is left out is the cluster's default.</summary>
internal sealed partial record SlurmSettings
{
    private const string Clusters = "--clusters";

    /// <summary>
    /// Swarm finds, orders and logs its jobs by these, or they would keep sbatch from queueing the script and
    /// returning.
    /// </summary>
    private static readonly string[] Reserved =
    [
        "--array",
        "--dependency",
        "--job-name",
        "--output",
        "--error",
        "--wrap",
        "--wait",
        "--test-only",
        "--quiet",
        "--help",
        "--usage",
        "--version",
        Clusters,
    ];

    [Option("The partition.")]
    public string? Partition { get; init; }

    [Option("The account to charge.")]
    public string? Account { get; init; }

    [Option("The time limit of each job, as sbatch takes it: 90 (minutes), 12:00:00 or 2-0 (days-hours).")]
    public string? Time { get; init; }

    [Option("The memory of each job, as in 2G.")]
    public string? Memory { get; init; }

    [Option("The cores of each task of the array, and so its workers.", Min = 1, Max = 4096)]
    public int Cores { get; init; } = 1;

    [Option(
        "The tasks of the array. A cluster takes fewer than its MaxArraySize, by default 1001.",
        Min = 1,
        Max = 100_000
    )]
    public int Shards { get; init; } = 10;

    [Option("Further options of sbatch, each as --name or --name=value.")]
    public string[] Options { get; init; } = [];

    public static void CheckOptions(Setting? options, Faults faults)
    {
        foreach (var option in options?.AsList.Where(option => option.Text is not null) ?? [])
        {
            if (LongOption().Match(option.Text!) is not { Success: true } match)
            {
                faults.Add(
                    option.Location,
                    "Write each option of sbatch as an item of its own, as --name or --name=value, but this is "
                        + $"{option.Kind}."
                );
            }
            else if (ReservedAs(match.Groups[1].Value) is { } reserved)
            {
                var typed = match.Groups[1].Value;
                var subject = typed == reserved ? typed : $"{typed}, which sbatch may take for {reserved},";
                var remedy = reserved == Clusters ? " Choose a cluster with the variable SLURM_CLUSTERS." : "";
                faults.Add(
                    option.Location,
                    $"{subject} cannot be set, since Swarm needs it to queue and find its jobs.{remedy}"
                );
            }
        }
    }

    /// <summary>The options of sbatch for a job of one process.</summary>
    public IEnumerable<string> ToArguments(int cores)
    {
        (string Name, string? Value)[] named =
        [
            ("partition", Partition),
            ("account", Account),
            ("time", Time),
            ("mem", Memory),
        ];
        return
        [
            "--nodes=1",
            "--ntasks=1",
            $"--cpus-per-task={cores}",
            .. named.Where(option => option.Value is not null).Select(option => $"--{option.Name}={option.Value}"),
            // Many sites set SBATCH_EXPORT=NONE, under which a job would find neither .NET nor a problem's program.
            "--export=ALL",
            .. Options,
        ];
    }

    // sbatch takes any unique beginning of an option for it, and --cluster for --clusters.
    private static string? ReservedAs(string name) =>
        Array.Find(Reserved, reserved => reserved.StartsWith(name, StringComparison.Ordinal));

    [GeneratedRegex("^(--[a-z][a-z0-9-]*)(=|$)")]
    private static partial Regex LongOption();
}
