using System.Diagnostics;

namespace Swarm.Cli.Tests.Experiments;

/// <summary>
/// The private Slurm of .ci/slurm: the one in the folder that SWARM_TEST_SLURM names, or else one started for the test.
/// Tests never submit to a cluster that the machine belongs to.
/// </summary>
internal sealed class TestCluster : IDisposable
{
    private readonly TempFolder _own;

    public TestCluster()
    {
        var folder = Environment.GetEnvironmentVariable("SWARM_TEST_SLURM");
        if (string.IsNullOrEmpty(folder))
        {
            var installed = Array.TrueForAll(
                ["/usr/sbin/slurmctld", "/usr/sbin/slurmd", "/usr/sbin/munged", "/usr/bin/python3"],
                File.Exists
            );
            Skip.If(
                !(installed && Environment.IsPrivilegedProcess) && Environment.GetEnvironmentVariable("CI") != "true",
                "Needs Slurm (Debian's slurm-wlm and munge), python3, and root to start a cluster of one node."
            );
            _own = new TempFolder();
            Script("start", folder = _own.Path);
        }

        Configuration = Path.Combine(folder, "slurm.conf");
        Assert.True(File.Exists(Configuration), $"There is no {Configuration}.");
    }

    public string Configuration { get; }

    public string Call(string program, params string[] arguments) =>
        Commands.Output(new ProcessStartInfo(program, arguments) { Environment = { ["SLURM_CONF"] = Configuration } });

    /// <summary>The ids of the jobs and tasks that have not ended.</summary>
    public string[] Queue() =>
        [
            .. Call("squeue", "--noheader", "--array", "--format=%i")
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Order(),
        ];

    public void Dispose()
    {
        if (_own is not null)
        {
            Script("stop", _own.Path);
            _own.Dispose();
        }
    }

    private static void Script(string action, string folder) =>
        Commands.Output(new ProcessStartInfo("bash", [Repository.PathOf(".ci/slurm"), action, folder]));
}
