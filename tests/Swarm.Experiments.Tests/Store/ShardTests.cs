using Swarm.Experiments.Sharding;
using Swarm.Store;

namespace Swarm.Experiments.Tests.Store;

public sealed class ShardTests : IDisposable
{
    private readonly Lab _lab = new();

    public void Dispose() => _lab.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(100)]
    public void Shards_hold_every_run_once_and_differ_by_at_most_one_run_s_cost(int count)
    {
        var plan = _lab.Plan("problems={use: classic/sphere, dimension: [2, 10, 100]}", "budget=1000*D", "runs=11");
        var costs = plan.Cells.ToDictionary(cell => cell.Key, cell => cell.Cost);

        var shares = Enumerable.Range(1, count).Select(index => new Shard(index, count).RunsOf(plan)).ToList();

        Assert.All(plan.Keys(), key => Assert.Single(shares, share => share.Contains(key)));
        var loads = shares.Select(share => plan.Keys().Where(share.Contains).Sum(key => costs[key.Cell])).ToList();
        Assert.InRange(loads.Max() - loads.Min(), 0, costs.Values.Max());
    }

    [Theory]
    [InlineData("0/3")]
    [InlineData("4/3")]
    [InlineData("2")]
    [InlineData("1/2/3")]
    [InlineData("-1/2")]
    [InlineData("1/99999999999")]
    public void A_shard_that_does_not_exist_is_refused(string text) =>
        Assert.Contains(text, Assert.Throws<InputException>(() => Shard.Parse(text)).Message);

    [Fact]
    public void Shards_merged_in_any_order_and_any_number_of_times_equal_a_local_run()
    {
        _lab.Run();
        var (a, b, c) = (RunShard(1, 3), RunShard(2, 3), RunShard(3, 3));
        var inputs = new[] { a, b, c }.Select(StoreFile.Bytes).ToList();

        Assert.Equal(12, Merge("at-once", c, a, b, a));
        Assert.Equal(12, Merge("by-parent", _lab.PathOf("shards")));
        Assert.Equal(
            [4, 4, 4, 0],
            new[]
            {
                Merge("in-turn", c),
                Merge("in-turn", b, c),
                Merge("in-turn", a),
                Merge("in-turn", _lab.PathOf("at-once")),
            }
        );

        Assert.All(
            ["at-once", "by-parent", "in-turn"],
            name => Assert.Equal(StoreFile.Bits(_lab.Out), StoreFile.Bits(_lab.PathOf(name)))
        );
        Assert.Equal(inputs, new[] { a, b, c }.Select(StoreFile.Bytes));
        Assert.Equal(0, _lab.Run(_lab.Plan(), _lab.PathOf("in-turn")).Missing);
    }

    [Fact]
    public void An_experiment_that_grew_between_shards_merges_into_its_larger_form()
    {
        Merge("merged", RunShard(1, 2, "algorithms=pso", "runs=2"));
        Merge("merged", RunShard(2, 2));
        Merge("merged", _lab.PathOf("shards/1-of-2"));

        using var store = ResultStore.Open(_lab.PathOf("merged"));
        Assert.Equal((4, 3), (store.Results.Cells.Count, store.Results.Runs));
    }

    [Theory]
    [InlineData("name=other", "'other'")]
    [InlineData("seed=2", "the seed changed")]
    [InlineData("budget=100", "the budget changed")]
    [InlineData("algorithms=[pso, de]", "each lists what the other does not")]
    public void Different_experiments_are_refused_before_anything_is_written(string assignment, string cause)
    {
        var message = Assert
            .Throws<InputException>(() => Merge("merged", RunShard(1, 2), RunShard(2, 2, assignment)))
            .Message;

        Assert.Contains("different experiment", message);
        Assert.Contains(cause, message);
        Assert.False(Directory.Exists(_lab.PathOf("merged")));
    }

    [Fact]
    public void Shards_of_two_builds_of_a_plugin_merge_only_when_that_is_accepted()
    {
        var first = RunShard(1, 2, "problems=fragile");
        _lab.BuildPlugin("second");
        var second = RunShard(2, 2, "problems=fragile");

        Assert.Contains("Acme was rebuilt", Assert.Throws<InputException>(() => Merge("out", first, second)).Message);
        using var target = StoreWriter.Open(_lab.Out);
        Assert.Equal(6, new StoreMerger([first, second], _lab.Out, acceptRebuiltPlugins: true).MergeInto(target));
    }

    [Fact]
    public void Conflicting_results_are_refused_and_nothing_is_merged()
    {
        var (honest, rest) = (RunShard(1, 2), RunShard(2, 2));
        var liar = _lab.PathOf("z-liar");
        using (var source = ResultStore.Open(honest))
        using (var writer = StoreWriter.Open(liar))
        {
            var record = source.Results.ReadRuns(source.Results.Cells[0].Key)[0];
            writer.Adopt(source.Plan, acceptRebuiltPlugins: false);
            writer.Add([
                record with
                {
                    Result = record.Result with { Value = Math.BitIncrement(record.Result.Value) },
                },
            ]);
        }

        Merge("out", honest);

        Assert.Contains(
            "run 1 of pso on classic/sphere (D = 3) conflicts",
            Lab.Refusal(_lab.Out, () => Merge("out", rest, liar))
        );
        Assert.Throws<InputException>(() => Merge("fresh", honest, liar));
        Assert.False(File.Exists(StoreFile.PathIn(_lab.PathOf("fresh"))));
    }

    [Fact]
    public void A_result_outranks_a_failure_in_either_order()
    {
        _lab.Run(_lab.Plan("problems=fragile"), _lab.PathOf("good"));
        _lab.OnEvaluation = () => throw new InvalidOperationException("Out of licences.");
        _lab.Run(_lab.Plan("problems=fragile"), _lab.PathOf("bad"));

        Merge("bad-first", _lab.PathOf("bad"));
        Assert.Equal(6, new Census([_lab.PathOf("bad-first")]).Failures.Count);
        Merge("bad-first", _lab.PathOf("good"));
        Merge("good-first", _lab.PathOf("good"));
        Merge("good-first", _lab.PathOf("bad"));

        Assert.All(
            ["bad-first", "good-first"],
            name =>
                Assert.Equal(
                    ["6|0"],
                    StoreFile.Sql(_lab.PathOf(name), "SELECT count(*), (SELECT count(*) FROM failures) FROM runs")
                )
        );
    }

    [Fact]
    public void An_input_cannot_be_the_output()
    {
        var (first, second) = (RunShard(1, 2), RunShard(2, 2));

        Assert.Contains("never changes an input", Lab.Refusal(first, () => Merge("shards/./1-of-2/", first, second)));
    }

    private string RunShard(int index, int count, params string[] assignments)
    {
        var shard = new Shard(index, count);
        _lab.Run(_lab.Plan(assignments), _lab.PathOf(shard.Folder), shard);
        return _lab.PathOf(shard.Folder);
    }

    private long Merge(string output, params string[] inputs)
    {
        var merger = new StoreMerger(inputs, _lab.PathOf(output), acceptRebuiltPlugins: false);
        using var target = StoreWriter.Open(_lab.PathOf(output));
        return merger.MergeInto(target);
    }
}
