using System.Text.Json.Nodes;
using Swarm.Experiments.Tests.Store;

namespace Swarm.Cli.Tests.Upgrading;

/// <summary>
/// Swarm 0.1.0 wrote the files in Release-0.1.0: results.db from the experiment with one run, runs.csv from it with
/// two, and the journal from 'solve valley.yaml --budget 200'.
/// </summary>
public sealed class ReleasedFilesTests : IDisposable
{
    private static readonly string Released = Repository.PathOf("tests/Swarm.Cli.Tests/Upgrading/Release-0.1.0");

    private readonly SwarmProcess _swarm = new();

    public ReleasedFilesTests() => Directory.CreateDirectory(Out);

    private string Out => _swarm.Folder.PathOf("out");

    private string Journal => Path.Combine(Out, "journal.jsonl");

    public void Dispose() => _swarm.Dispose();

    [Fact]
    public void An_experiment_goes_on_with_the_recipes_that_it_began_with()
    {
        CopyStore();
        var finished = _swarm.Expect(0, Run);
        Assert.Contains("4 runs to do (4 already stored)", finished.Error);
        Assert.Matches("recipe of .*htnpio.* has changed", finished.Error);
        Assert.Equal(Commands.TimelessCsv(Released), Commands.TimelessCsv(Out));

        // Today's htnpio is another algorithm, or the lines above would prove nothing.
        _swarm.Expect(0, "run", Path.Combine(Released, "experiment.yaml"), "--out", "fresh");
        Assert.NotEqual(Commands.TimelessCsv(Released), Commands.TimelessCsv(_swarm.Folder.PathOf("fresh")));
    }

    [Fact]
    public void A_report_leaves_the_store_as_it_is()
    {
        CopyStore();
        _swarm.Expect(0, "report", Out);
        Assert.Equal(StoreFile.Bytes(Released), StoreFile.Bytes(Out));
        Assert.Equal(5, Commands.TimelessCsv(Out).Intersect(Commands.TimelessCsv(Released)).Count());
    }

    [Fact]
    public void A_migration_that_fails_halfway_leaves_the_old_store_whole()
    {
        // The migration's last statement makes this table, so it fails after those before it have run.
        CopyStore();
        StoreFile.Sql(Out, "CREATE TABLE recipes (x)");
        var before = StoreFile.Bytes(Out);
        Assert.NotEqual(0, _swarm.Run(Run).ExitCode);
        Assert.Equal(before, StoreFile.Bytes(Out));

        StoreFile.Sql(Out, "DROP TABLE recipes");
        _swarm.Expect(0, Run);
        Assert.Equal(Commands.TimelessCsv(Released), Commands.TimelessCsv(Out));
    }

    [Fact]
    public void A_journal_of_the_old_default_goes_on_under_the_same_command()
    {
        var whole = File.ReadAllLines(Path.Combine(Released, "journal.jsonl"));
        File.WriteAllLines(Journal, whole[..100]);
        Assert.Contains("when the default was shade-sqp", _swarm.Expect(0, Solve).Error);
        Assert.Equal(whole, File.ReadAllLines(Journal));
    }

    [Fact]
    public void A_journal_that_a_correction_keeps_from_being_retraced_repeats_no_call()
    {
        // As if the release had rounded the 50th point the other way. A value raised by 1 cannot be of a new call.
        var lines = File.ReadAllLines(Path.Combine(Released, "journal.jsonl"))[..100];
        var old = Entries(lines);
        old[49]["x"][0] = Math.BitIncrement((double)old[49]["x"][0]);
        old.ForEach(entry => entry["value"] = (double)entry["value"] + 1);
        lines = [lines[0], .. old.Select(entry => entry.ToJsonString())];
        File.WriteAllLines(Journal, lines);

        var answer = JsonNode.Parse(_swarm.Expect(0, Solve).Output);
        var after = File.ReadAllLines(Journal);
        Assert.Equal(lines, after[..100]);
        Assert.Equal(Enumerable.Range(1, 200), Entries(after).Select(entry => (int)entry["n"]));
        Assert.Equal(200, (int)answer["evaluations"]);
        var again = old.Join(Entries(after[100..]), PointOf, PointOf, (first, second) => (first, second)).ToList();
        Assert.NotEmpty(again);
        Assert.All(again, pair => Assert.Equal((double)pair.first["value"], (double)pair.second["value"]));

        static string PointOf(JsonNode entry) => entry["x"].ToJsonString();
        static List<JsonNode> Entries(string[] lines) =>
            [.. lines.Select(line => JsonNode.Parse(line)).Where(entry => entry["n"] is not null)];
    }

    private string[] Run => ["run", Path.Combine(Released, "experiment.yaml"), "--out", Out];

    private string[] Solve =>
        ["solve", Path.Combine(Released, "valley.yaml"), "--budget", "200", "--out", Out, "--json"];

    private void CopyStore() => File.Copy(StoreFile.PathIn(Released), StoreFile.PathIn(Out));
}
