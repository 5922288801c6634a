using Swarm.Experiments.Planning;
using Swarm.Experiments.Tests.Store;

namespace Swarm.Cli.Tests.Experiments;

public sealed class RunCommandTests : IDisposable
{
    private readonly SwarmProcess _swarm = new();

    public RunCommandTests() =>
        _swarm.Folder.Write(
            "trial.yaml",
            "algorithms: [pso, de]\nproblems: [{ use: classic/rastrigin, dimension: [2, 5] }]\nruns: 3\nbudget: 100*D"
        );

    public void Dispose() => _swarm.Dispose();

    [Fact]
    public void A_dry_run_shows_the_plan_with_its_overrides_and_writes_nothing()
    {
        _swarm.Environment["SWARM_SET_RUNS"] = "9";
        _swarm.Environment["SWARM_SET_SEED"] = "4";

        var output = _swarm
            .Expect(0, "run", "trial.yaml", "--dry-run", "--set", "runs=5", "--set", "algorithms.0.sweep.size=[10, 20]")
            .Output;

        Assert.Contains("pso[size=20]", output);
        Assert.Contains("3 algorithms on 2 problems, 30 runs, at most 10500 evaluations, seed 4.", output);
        Assert.False(Directory.Exists(_swarm.Folder.PathOf("results")));
    }

    [Fact]
    public void Shards_run_apart_and_merged_give_the_files_of_one_run_with_two_workers()
    {
        var (local, merged) = (_swarm.Folder.PathOf("local"), _swarm.Folder.PathOf("results/trial"));
        Assert.Contains(
            "12 runs to do on 2 workers",
            _swarm.Expect(0, "run", "trial.yaml", "--out", local, "--workers", "2").Error
        );

        _swarm.Expect(0, "run", "trial.yaml", "--shard", "2/2", "--workers", "1");
        Assert.Contains("6 done, 0 running, 0 queued, 0 failed, 6 missing", _swarm.Expect(0, "status", merged).Output);
        var partial = _swarm.Expect(0, "merge", "results/trial/shards", "--out", merged).Error;
        Assert.Contains(
            "6 runs missing:\n  pso on classic/rastrigin (D = 2): run 1, 3\n",
            partial.ReplaceLineEndings("\n")
        );

        _swarm.Expect(0, "run", "trial.yaml", "--shard", "1/2", "--workers", "1");
        Assert.DoesNotContain("missing", _swarm.Expect(0, "merge", "results/trial/shards", "--out", merged).Error);
        Assert.Equal(StoreFile.Bits(local), StoreFile.Bits(merged));
        Assert.Equal(Commands.TimelessCsv(local), Commands.TimelessCsv(merged));
        Assert.Equal(13, Commands.TimelessCsv(merged).Count());
    }

    [Fact]
    public void Failed_runs_exit_1_and_a_changed_experiment_exits_2()
    {
        _swarm.Folder.Write(
            "idle.yaml",
            "population: { size: 5 }\nsteps: [{ use: when, if: { use: chance, probability: 0 }, steps: [{ use: "
                + "vary, with: [reinitialize] }] }]"
        );

        Assert.Contains(
            "6 runs failed",
            _swarm.Expect(1, "run", "trial.yaml", "--set", "algorithms.1=./idle.yaml").Error
        );
        var status = _swarm.Expect(0, "status", "results/trial").Output;
        Assert.Contains("6 done, 0 running, 0 queued, 6 failed, 0 missing", status);
        Assert.Contains("idle on classic/rastrigin (D = 5): run 1-3: ", status);
        Assert.Contains("the seed changed from 1 to 2", _swarm.Expect(2, "run", "trial.yaml", "--set", "seed=2").Error);
    }

    [Theory]
    [InlineData("levy-or-not", "levy-or-not")]
    [InlineData("../x", "x")]
    [InlineData("/etc/passwd", "etc-passwd")]
    [InlineData("a_b & 50%", "a_b-50")]
    [InlineData("Lévy 2.0", "Lévy-2.0")]
    [InlineData("..", "experiment")]
    [InlineData("nul", "_nul")]
    public void The_default_folder_is_one_harmless_name(string name, string folder) =>
        Assert.Equal(Path.Combine("results", folder), DefaultFolder.Of(name));
}
