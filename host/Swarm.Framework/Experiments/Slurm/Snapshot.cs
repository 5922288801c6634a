using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Hosting.Configuration;
using Swarm.Text;

namespace Swarm.Experiments.Slurm;

/// <summary>
/// An experiment as it was submitted, from which a job makes the same plan whatever has been edited since.
/// </summary>
/// <param name="Source">The experiment file with its overrides applied.</param>
/// <param name="Files">
/// The recipes, problem files and tables that it names, by the paths that they were read under.
/// </param>
/// <param name="WorkingFolder">What relative paths start from.</param>
/// <param name="Host">Where the plugins and the data are. These are not copied, and a job downloads nothing.</param>
/// <param name="Fingerprint">A hash of all that decides the results, by which a job notices a rebuilt plugin.</param>
internal sealed record Snapshot(
    Setting Source,
    IReadOnlyList<string> Files,
    string WorkingFolder,
    HostOptions Host,
    string Fingerprint
)
{
    private const string FileName = "snapshot.json";

    private static readonly JsonSerializerOptions WithoutNulls = new(Json.Compact)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    /// <summary>Of a plan that was made from these files.</summary>
    public static Snapshot Of(SwarmHost host, ExperimentPlan plan, IReadOnlyList<string> files) =>
        host.Options.InProcess.Count > 0
            ? throw new InputException(
                "A job cannot load what this application registered in process. Put it in a plugins folder."
            )
            : new(
                plan.Source,
                files,
                Environment.CurrentDirectory,
                host.Options with
                {
                    Offline = true,
                    Mirror = null,
                    OnDownload = null,
                },
                FingerprintOf(plan)
            );

    public static Snapshot Read(string folder) =>
        JsonSerializer.Deserialize<Snapshot>(File.ReadAllBytes(Path.Combine(folder, FileName)), WithoutNulls)!;

    public void Write(string folder)
    {
        foreach (var (file, copy) in Copies(folder))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(Path.Combine(WorkingFolder, file), copy);
        }

        File.WriteAllBytes(Path.Combine(folder, FileName), JsonSerializer.SerializeToUtf8Bytes(this, WithoutNulls));
    }

    /// <summary>Makes the plan again from the copies in a folder.</summary>
    /// <exception cref="InputException">It is no longer the plan that was submitted.</exception>
    public ExperimentPlan Plan(SwarmHost host, string folder)
    {
        var copies = Copies(folder);
        var plan = InputFiles.Through(
            file => copies.GetValueOrDefault(file, file),
            () => Planner.Plan(host, Source, new Faults())
        );
        return FingerprintOf(plan) == Fingerprint
            ? plan
            : throw new InputException(
                "A plugin, or a program that the experiment runs, has changed since this job was submitted, so it "
                    + "runs nothing. Submit the experiment again."
            );
    }

    private static string FingerprintOf(ExperimentPlan plan) =>
        Convert.ToHexStringLower(
            SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(plan.ToStored().Cells, Json.Stored))
        );

    // Each copy keeps its name, in a folder of its own.
    private Dictionary<string, string> Copies(string folder) =>
        Files
            .Index()
            .ToDictionary(
                file => file.Item,
                file => Path.Combine(folder, "files", $"{file.Index + 1}", Path.GetFileName(file.Item))
            );
}
