using Swarm.Experiments.Running;
using Swarm.Store;

namespace Swarm.Experiments.Tests.Store;

public sealed class ResumingTests : IDisposable
{
    private readonly Lab _lab = new();

    public void Dispose() => _lab.Dispose();

    [Fact]
    public void A_grown_experiment_computes_only_what_is_new_and_ends_as_if_run_at_once()
    {
        Assert.Equal(3, _lab.Run("algorithms=pso", "problems={use: classic/sphere, dimension: 3}").Ended);
        Assert.Equal(9, _lab.Run().Ended);
        Assert.Equal(0, _lab.Run().Ended);
        Assert.Equal(8, _lab.Run("runs=5").Ended);

        _lab.Run(_lab.Plan("runs=5"), _lab.PathOf("at-once"), workers: 2);
        Assert.Equal(20, StoreFile.Bits(_lab.Out).Count);
        Assert.Equal(StoreFile.Bits(_lab.PathOf("at-once")), StoreFile.Bits(_lab.Out));
    }

    [Fact]
    public void What_is_dropped_from_the_file_leaves_the_results_but_keeps_its_runs()
    {
        _lab.Run();
        _lab.Run("algorithms=pso", "runs=2");
        using (var store = ResultStore.Open(_lab.Out))
        {
            Assert.Equal(["pso", "pso"], store.Results.Cells.Select(cell => cell.Key.Algorithm));
            Assert.Equal([1, 2], store.Results.ReadRuns(store.Results.Cells[0].Key).Select(record => record.Key.Run));
        }

        Assert.Equal(12, StoreFile.Bits(_lab.Out).Count);
        Assert.Equal(0, _lab.Run().Missing);
    }

    [Fact]
    public void An_algorithm_may_have_its_own_number_of_runs()
    {
        Assert.Equal(8, _lab.Run("algorithms.0.runs=1").Ended);

        using var store = ResultStore.Open(_lab.Out);
        Assert.Equal([1, 1, 3, 3], store.Results.Cells.Select(store.Results.PlannedRuns));
        Assert.Equal([1, 1, 3, 3], store.Results.Cells.Select(cell => store.Results.ReadRuns(cell.Key).Count));
    }

    [Theory]
    [InlineData("seed=2", "the seed changed from 1 to 2, for pso on classic/sphere (D = 3) and 3 more")]
    [InlineData("budget=300", "the budget changed from 200 to 300")]
    [InlineData("target=0.5", "the target changed from none to 0.5, for pso on classic/sphere (D = 3) and 1 more")]
    [InlineData(
        "algorithms.0.parameters.size=9",
        "the recipe changed at population.size from 40 to 9, for pso on classic/sphere (D = 3) and 1 more"
    )]
    [InlineData("problems.0.shift=true", "the problem changed at shift from the default to true")]
    [InlineData(
        "problems.0={use: classic/ackley, dimension: 3, label: classic/sphere}",
        "the problem changed from classic/sphere to classic/ackley"
    )]
    public void A_changed_setting_is_refused_with_the_change_and_the_ways_on(string assignment, string change)
    {
        _lab.Run();

        var message = Lab.Refusal(_lab.Out, () => _lab.Run(assignment));

        Assert.All([change, "--out", "'label'"], words => Assert.Contains(words, message));
        Assert.Equal(
            message,
            Lab.Refusal(_lab.Out, () => ExperimentSession.Preview(_lab.Out, _lab.Plan(assignment), null, false))
        );
    }

    [Theory]
    [InlineData("mine.yaml", "0.25", "0.5", "the recipe changed at steps.0.with.0.scale from 0.25 to 0.5")]
    [InlineData("bowl.yaml", "x^2", "x^4", "the problem changed at minimize from \"x^2\" to \"x^4\"")]
    public void An_edited_file_is_refused_even_after_its_entry_was_dropped_for_a_while(
        string file,
        string old,
        string now,
        string change
    )
    {
        _lab.Run();
        _lab.Run("algorithms=de", "problems=classic/ackley");
        _lab.Write(file, File.ReadAllText(_lab.PathOf(file)).Replace(old, now));

        Assert.Contains(change, Lab.Refusal(_lab.Out, () => _lab.Run()));
    }

    [Fact]
    public void A_changed_recipe_runs_beside_the_old_one_under_a_new_label()
    {
        _lab.Run();

        Assert.Equal(6, _lab.Run("algorithms.0={use: pso, label: small, parameters: {size: 9}}").Ended);
        Assert.Equal(18, StoreFile.Bits(_lab.Out).Count);
    }

    [Fact]
    public void Another_spelling_of_the_same_experiment_is_no_change()
    {
        _lab.Run();
        _lab.Write(
            "mine.yaml",
            "# Tidied.\ndescription: Flights.\nsteps: [{ with: [{ scale: 2.5e-1, use: levy-flight }], use: vary "
                + "}]\npopulation: { size: 2*4 }"
        );

        Assert.Equal(
            0,
            _lab.Run("budget=2*100", "algorithms.0.parameters.size=40", "slurm.shards=3", "description=Later.").Missing
        );
    }

    [Fact]
    public void A_rebuilt_plugin_stops_only_the_cells_that_use_it_until_it_is_accepted()
    {
        string[] both = ["algorithms=pso", "problems=[fragile, classic/ackley]"];
        _lab.Run(both);
        _lab.BuildPlugin("second");

        var message = Lab.Refusal(_lab.Out, () => _lab.Run([.. both, "runs=4"]));
        Assert.Matches(@"the plugin Acme was rebuilt: .*, for pso on fragile \(D = 1\)\n", message);
        Assert.Contains("--accept-rebuilt-plugins", message);
        Assert.Equal(1, _lab.Run("algorithms=pso", "problems=classic/ackley", "runs=4").Ended);

        Assert.Equal(1, _lab.Run(_lab.Plan([.. both, "runs=4"]), _lab.Out, acceptRebuiltPlugins: true).Ended);
        Assert.Equal(2, _lab.Run([.. both, "runs=5"]).Ended);
        using var store = ResultStore.Open(_lab.Out);
        Assert.Equal(2, store.Results.Plugins.Count(plugin => plugin.Name == "Acme"));
    }

    [Fact]
    public void A_run_that_throws_is_recorded_while_the_others_go_on_and_is_retried()
    {
        string[] plan = ["algorithms=pso", "problems=fragile"];
        var evaluations = 0;
        _lab.OnEvaluation = () =>
            _ = ++evaluations == 250 ? throw new InvalidOperationException("The licence server is down.") : 0;

        Assert.Equal(1, _lab.Run(plan).Failed);
        Assert.Equal([false, true, false], Failures().Select(failure => failure is not null));
        Assert.Contains("'fragile' of the plugin Acme failed: The licence server is down.", Failures()[1]);
        Assert.Equal(1, _lab.Run(plan).Ended);
        Assert.Equal([null, null, null], Failures());
        Assert.Empty(StoreFile.Sql(_lab.Out, "SELECT * FROM failures"));

        List<string> Failures()
        {
            using var store = ResultStore.Open(_lab.Out);
            return [.. store.Results.ReadRuns(store.Results.Cells[0].Key).Select(record => record.Failure)];
        }
    }

    [Fact]
    public void A_cell_whose_runs_all_failed_may_be_mended()
    {
        _lab.OnEvaluation = () => throw new InvalidOperationException();
        Assert.Equal(3, _lab.Run("algorithms=pso", "problems=fragile").Failed);
        _lab.OnEvaluation = () => { };
        _lab.BuildPlugin("mended");

        Assert.Equal(0, _lab.Run("algorithms=pso", "problems=fragile", "budget=50", "runs=2").Failed);
        Assert.Equal(
            ["1|0"],
            StoreFile.Sql(
                _lab.Out,
                "SELECT (SELECT count(*) FROM plugins WHERE name = 'Acme'), (SELECT count(*) FROM failures)"
            )
        );
    }

    [Fact]
    public void The_time_left_follows_from_the_stored_runs()
    {
        _lab.Run("algorithms=pso", "problems=fragile");
        StoreFile.Sql(_lab.Out, "UPDATE runs SET seconds = 60");

        var workload = ExperimentSession.Preview(
            _lab.Out,
            _lab.Plan("algorithms=[pso, de]", "problems=fragile", "runs=5"),
            null,
            false
        );

        Assert.Equal((3, 7), (workload.Stored, workload.Missing));
        Assert.Equal(3.5, workload.TimeLeft(workers: 2).Value.TotalMinutes, 1e-6);
        Assert.Equal(1, workload.TimeLeft(workers: 100).Value.TotalMinutes, 1e-6);
    }
}
