using System.Diagnostics;
using System.Text.RegularExpressions;
using Swarm.Experiments.Slurm;
using Swarm.Experiments.Tests.Store;

namespace Swarm.Cli.Tests.Experiments;

public sealed class SlurmTests : IDisposable
{
    private const string Awkward = "it's \"50%j\" $HOME `id`";
    private const string TimedOut =
        "sbatch: error: Batch job submission failed: Socket timed out on send/recv operation";

    private readonly SwarmProcess _swarm = new();

    public SlurmTests()
    {
        WriteInputs();

        // Only the test with a cluster of its own may find sbatch.
        _swarm.Environment["PATH"] = Directory.CreateDirectory(_swarm.Folder.PathOf("bin")).FullName;
    }

    private string Out => _swarm.Folder.PathOf(Awkward);

    private static string[] Submit => ["run", "trial.yaml", "--slurm", "--out", Awkward];

    public void Dispose() => _swarm.Dispose();

    [SkippableFact]
    public void A_real_cluster_with_a_cancelled_task_ends_with_the_same_bits_as_a_local_run()
    {
        using var cluster = new TestCluster();
        _swarm.Environment.Remove("PATH");
        _swarm.Environment["SLURM_CONF"] = cluster.Configuration;
        _swarm.Environment["SQUEUE_PARTITION"] = "elsewhere";
        Assert.Contains(
            "Invalid partition name specified",
            _swarm.Expect(2, [.. Submit, "--set", "slurm.partition=nowhere"]).Error
        );

        var ids = JobIds(_swarm.Expect(0, [.. Submit, "--set", "slurm.options=[--hold]"]));
        var queued = cluster.Queue();
        Assert.Equal(new[] { $"{ids[0]}_1", $"{ids[0]}_2", ids[1] }.Order(), queued);
        _swarm.Expect(0, Submit);
        Assert.Equal(queued, cluster.Queue());
        Assert.Contains("the budget changed", _swarm.Expect(2, [.. Submit, "--set", "problems.1.budget=7"]).Error);
        Assert.Contains($"scancel {ids[0]}", _swarm.Expect(2, "run", "trial.yaml", "--out", Awkward).Error);

        // The first task starts without any of the files that were submitted, and is cancelled midway.
        Array.ForEach(
            ["trial.yaml", "mine.yaml", "plant/plant.yaml", "plant/units.csv"],
            file => _swarm.Folder.Write(file, "edited")
        );
        var firstStore = Path.Combine(Out, "slurm/1/shards/1");
        cluster.Call("scontrol", "release", $"{ids[0]}_1");
        Commands.WaitUntil(
            () => Commands.StoredRuns(firstStore) > 0 || !cluster.Queue().Contains($"{ids[0]}_1"),
            "the first task has stored a run"
        );
        cluster.Call("scancel", $"{ids[0]}_1");
        Commands.WaitUntil(() => !cluster.Queue().Contains($"{ids[0]}_1"), "the first task has ended");
        var log = File.ReadAllText(Path.Combine(Out, "slurm/1/logs/task-1.log"));
        Assert.All(["CANCELLED", "Interrupted"], word => Assert.True(log.Contains(word), log));
        var kept = Commands.StoredRuns(firstStore);
        Assert.InRange(kept, 1, 29);
        var status = _swarm.Expect(0, "status", Awkward).Output;
        Assert.Contains($"{kept} done, 0 running, 30 queued, 0 failed, {30 - kept} missing", status);
        Assert.Matches($"{ids[0]}_1 +cancelled +{kept}/30", status);

        WriteInputs();
        Assert.Matches($"Submitted {30 - kept} runs? as job", _swarm.Expect(0, Submit).Output);
        cluster.Call("scontrol", "release", $"{ids[0]}_2,{ids[1]}");
        _swarm.Expect(0, "run", "trial.yaml", "--out", "local", "--workers", "1");
        Commands.WaitUntil(() => cluster.Queue().Length == 0, "all jobs have ended");

        Assert.Equal(60, StoreFile.Bits(Out).Count);
        Assert.Equal(StoreFile.Bits(_swarm.Folder.PathOf("local")), StoreFile.Bits(Out));
        Assert.Equal(Commands.TimelessCsv(_swarm.Folder.PathOf("local")), Commands.TimelessCsv(Out));
        Assert.Contains("Nothing to submit", _swarm.Expect(0, Submit).Error);
    }

    [SkippableFact]
    public void A_dry_run_prints_the_scripts_with_the_settings_and_writes_nothing()
    {
        Skip.If(OperatingSystem.IsWindows(), "The folder's name needs a POSIX file system.");
        _swarm.Environment["SWARM_SET_SLURM__ACCOUNT"] = "lab 7";

        var output = _swarm
            .Expect(0, [.. Submit, "--dry-run", "--set", "slurm.cores=4", "--set", "slurm.options=[--qos=long]"])
            .Output;

        Assert.Contains(
            "sbatch --nodes=1 --ntasks=1 --cpus-per-task=4 '--account=lab 7' --time=10:00 --mem=500M "
                + "--export=ALL --qos=long --array=1-2 --job-name=",
            output
        );
        Assert.All(
            ["--array=1-2", "50%%j", "--dependency=afterany:", "--task \"$SLURM_ARRAY_TASK_ID\" --workers 4"],
            words => Assert.Contains(words, output)
        );
        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void Without_sbatch_the_stored_runs_stay_and_nothing_counts_as_submitted()
    {
        _swarm.Expect(0, "run", "trial.yaml", "--set", "runs=1");

        Assert.Contains("sbatch: command not found", _swarm.Expect(2, "run", "trial.yaml", "--slurm").Error);
        Assert.Equal(2, Commands.StoredRuns(_swarm.Folder.PathOf("results/trial")));
        Assert.Empty(Submission.OpenIn(_swarm.Folder.PathOf("results/trial")));
    }

    [SkippableFact]
    public void A_refused_merge_job_is_all_that_the_next_call_submits()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs a POSIX shell.");
        WriteProgram(
            "sbatch",
            """
            for word; do case $word in --job-name=*) name=${word#*=} ;; esac; done
            case $name in
              *-merge) [ -e allowed ] || { echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1; } ;;
            esac
            echo "$name" >>accepted
            echo '41;cluster'
            """
        );
        WriteProgram(
            "squeue",
            """read -r name <accepted; echo "$name|41|1|PENDING"; echo "$name|41|2|A_FUTURE_STATE" """
        );

        Assert.Contains("QOSMaxSubmitJobPerUserLimit", _swarm.Expect(1, Submit).Error);
        _swarm.Folder.Write("allowed", "");
        _swarm.Expect(0, Submit);

        Assert.Matches(@"^(swarm-\w+)\n\1-merge\n$", File.ReadAllText(_swarm.Folder.PathOf("accepted")));
    }

    [Fact]
    public void Options_that_would_lose_the_jobs_are_refused_together()
    {
        var error = _swarm.Expect(2, [.. Submit, "--set", "slurm={options: [--array=1-3, -q long], core: 2}"]).Error;

        Assert.All(["--array cannot be set", "'-q long'", "'cores'"], words => Assert.Contains(words, error));
    }

    [Theory]
    [InlineData("--cluster=east", "--clusters")]
    [InlineData("--arr=1-3", "--array")]
    [InlineData("--dep=singleton", "--dependency")]
    [InlineData("--job=mine", "--job-name")]
    [InlineData("--out=log", "--output")]
    [InlineData("--test", "--test-only")]
    [InlineData("--cluster-constraint=fast", null)]
    [InlineData("--wait-all-nodes=1", null)]
    [InlineData("--export=NONE", null)]
    public void A_reserved_option_is_refused_in_every_spelling_that_sbatch_takes(string option, string? reserved)
    {
        var finished = _swarm.Expect(
            reserved is null ? 0 : 2,
            [.. Submit, "--dry-run", "--set", $"slurm.options=[{option}]"]
        );

        Assert.Contains(reserved is null ? option : $"may take for {reserved},", finished.Output + finished.Error);
    }

    [SkippableFact]
    public void Jobs_are_looked_for_on_the_cluster_that_took_them_whatever_a_later_shell_chooses()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs a POSIX shell.");
        const string Read = """
            for word; do case $word in --job-name=*) name=${word#*=} ;; --clusters=*) on=${word#*=} ;; esac; done
            """;
        WriteProgram("sbatch", Read + """; echo "$name $on$SBATCH_CLUSTERS" >>accepted; echo '41;west'""");
        WriteProgram(
            "squeue",
            $"""
            {Read}
            [ "$on$SLURM_CLUSTERS" = west ] || exit 0
            read -r name rest <accepted
            printf '%s\n' 'CLUSTER: west' "$name|41|1|PENDING" "$name|41|2|PENDING" "$name-merge|42|N/A|PENDING"
            """
        );

        _swarm.Environment["SBATCH_CLUSTERS"] = "east,west";
        _swarm.Expect(0, Submit);
        _swarm.Environment["SLURM_CLUSTERS"] = "north";

        Assert.Contains("Job 41 is still queued", _swarm.Expect(0, Submit).Output);
        Assert.Matches(@"^(swarm-\w+) east,west\n\1-merge west\n$", File.ReadAllText(_swarm.Folder.PathOf("accepted")));
    }

    [SkippableTheory]
    [InlineData($"echo '{TimedOut}' >&2; exit 1")]
    [InlineData("kill -9 $$")]
    public void An_array_that_is_queued_after_sbatch_gave_up_is_found_by_the_next_call(string ending)
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs a POSIX shell.");
        WriteProgram(
            "sbatch",
            $$"""
            for word; do case $word in --job-name=*) echo "${word#*=}" >>accepted ;; esac; done
            [ -e recovered ] || { {{ending}}; }
            echo 42
            """
        );
        WriteProgram(
            "squeue",
            """
            [ -e recovered ] || exit 0
            read -r name <accepted; echo "$name|41|1|RUNNING"; echo "$name|41|2|PENDING"
            """
        );

        Assert.Contains("may yet queue this job", _swarm.Expect(1, Submit).Error);
        Assert.True(File.Exists(Path.Combine(Out, "slurm/1/tasks/1.txt")));
        _swarm.Folder.Write("recovered", "");

        Assert.Contains("Job 41 is still queued", _swarm.Expect(0, Submit).Output);
        Assert.Matches(@"^(swarm-\w+)\n\1-merge\n$", File.ReadAllText(_swarm.Folder.PathOf("accepted")));
    }

    [SkippableFact]
    public void On_a_real_cluster_that_drops_answers_and_environments_the_jobs_are_found_and_keep_theirs()
    {
        using var cluster = new TestCluster();
        WriteProgram("sbatch", $"{Tools.Require("sbatch")} \"$@\" >/dev/null; echo '{TimedOut}' >&2; exit 1");
        WriteProgram("model", "while read -r point; do echo \"$ANSWER\"; done");
        _swarm.Environment["PATH"] += $":{Environment.GetEnvironmentVariable("PATH")}";
        _swarm.Environment["SLURM_CONF"] = cluster.Configuration;
        _swarm.Environment["SBATCH_EXPORT"] = "NONE";
        _swarm.Environment["ANSWER"] = "1234.5";
        _swarm.Folder.Write("own.yaml", "variables: [{ name: x, min: 0, max: 1 }]\nminimize: { command: [model] }");
        _swarm.Folder.Write("trial.yaml", "algorithms: [random-search]\nproblems: [./own.yaml]\nruns: 1\nbudget: 5");

        Assert.Equal(2, JobIds(_swarm.Expect(0, Submit)).Length);
        Commands.WaitUntil(() => cluster.Queue().Length == 0, "all jobs have ended");

        Assert.Contains(",1234.5,", File.ReadAllText(Path.Combine(Out, "runs.csv")));
    }

    [SkippableTheory]
    [InlineData(Awkward)]
    [InlineData("")]
    [InlineData("line\n")]
    [InlineData(@"~/a\b * ; & # $(exit 1)")]
    public void A_quoted_word_stays_text_in_a_shell(string text)
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs a POSIX shell.");

        Assert.Equal(
            $"[{text}]",
            Commands.Output(new ProcessStartInfo("sh", ["-c", $"printf '[%s]' {BatchJob.Quote(text)}"]))
        );
    }

    private static string[] JobIds(Finished submitted) =>
        [.. Regex.Matches(submitted.Output, @"[Jj]ob (\d+)").Select(match => match.Groups[1].Value).Distinct()];

    private void WriteProgram(string name, string script)
    {
        var path = _swarm.Folder.Write($"bin/{name}", $"#!/bin/sh\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    private void WriteInputs()
    {
        _swarm.Folder.Write(
            "mine.yaml",
            "population: { size: 20 }\nsteps: [{ use: vary, with: [levy-flight], accept: if-better }]"
        );
        _swarm.Folder.Write(
            "plant/units.csv",
            File.ReadAllText(Repository.PathOf("samples/problems/power-station-units.csv"))
        );
        _swarm.Folder.Write("plant/plant.yaml", "use: custom/dispatch\ntable: units.csv\ndemand: 1263");
        _swarm.Folder.Write(
            "trial.yaml",
            """
            algorithms: [{ use: ./mine.yaml, label: "it's $5 % `id`" }]
            problems: [{ use: classic/rastrigin, budget: 400000 }, { use: plant/plant.yaml, budget: 500 }]
            slurm: { shards: 2, time: "10:00", memory: 500M }
            """
        );
    }
}
