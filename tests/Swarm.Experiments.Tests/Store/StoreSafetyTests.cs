using Swarm.Experiments.Running;
using Swarm.Store;

namespace Swarm.Experiments.Tests.Store;

public sealed class StoreSafetyTests : IDisposable
{
    private readonly Lab _lab = new();

    public void Dispose() => _lab.Dispose();

    [Fact]
    public void A_second_writer_is_refused_but_a_reader_is_not()
    {
        _lab.Run();
        using (StoreWriter.Open(_lab.Out))
        {
            Assert.Contains("Another swarm process", Assert.Throws<InputException>(() => _lab.Run()).Message);
            Assert.True(FolderLock.IsHeld(_lab.Out));
            using var reader = ResultStore.Open(_lab.Out);
            Assert.Equal(12, reader.Finished().Count());
        }

        Assert.False(FolderLock.IsHeld(_lab.Out));
    }

    [Fact]
    public void A_run_can_be_read_while_the_next_is_still_going()
    {
        var evaluations = 0;
        _lab.OnEvaluation = () =>
            Assert.True(++evaluations != 201 || SpinWait.SpinUntil(FirstRunIsStored, TimeSpan.FromSeconds(30)));

        Assert.Equal(0, _lab.Run("algorithms=pso", "problems=fragile").Failed);

        bool FirstRunIsStored()
        {
            using var store = ResultStore.Open(_lab.Out);
            return store.Results.ReadRuns(store.Results.Cells[0].Key).Count == 1;
        }
    }

    [Fact]
    public void A_full_disk_stops_the_work_and_loses_nothing_that_was_stored()
    {
        _lab.Run();
        var before = StoreFile.Bits(_lab.Out);
        using (var store = StoreWriter.Open(_lab.Out))
        {
            // SQLite answers a page past this limit as it answers a full disk.
            var session = new ExperimentSession(store, _lab.Plan("runs=1000000"));
            store.Database.Execute("PRAGMA max_page_count = 1");

            Assert.Contains(
                "The disk is full",
                Assert.Throws<IOException>(() => session.Run(new Runner(_lab.Host, 2), CancellationToken.None)).Message
            );
        }

        Assert.Subset(StoreFile.Bits(_lab.Out).ToHashSet(), before.ToHashSet());
        _lab.Run("runs=20");
        _lab.Run(_lab.Plan("runs=20"), _lab.PathOf("unbroken"));
        Assert.Equal(StoreFile.Bits(_lab.PathOf("unbroken")), StoreFile.Bits(_lab.Out));
    }

    [Theory]
    [InlineData("PRAGMA user_version = 99", "A newer Swarm wrote this store: it has format 99")]
    [InlineData("PRAGMA application_id = 0", "not a store of Swarm")]
    [InlineData("DROP TABLE plugins", "The store is damaged")]
    public void A_store_that_is_not_ours_to_write_is_left_alone(string tampering, string cause)
    {
        _lab.Run();
        StoreFile.Sql(_lab.Out, tampering);

        Assert.Contains(cause, Lab.Refusal(_lab.Out, () => _lab.Run("runs=4")));
        Assert.Contains(cause, Lab.Refusal(_lab.Out, () => ResultStore.Open(_lab.Out)));
    }

    [Theory]
    [InlineData("truncated")]
    [InlineData("page zeroed")]
    [InlineData("header overwritten")]
    public void A_damaged_file_is_left_alone(string damage)
    {
        _lab.Run();
        var bytes = StoreFile.Bytes(_lab.Out);
        File.WriteAllBytes(
            StoreFile.PathIn(_lab.Out),
            damage switch
            {
                "truncated" => bytes[..^4096],
                "page zeroed" => [.. bytes[..^4096], .. new byte[4096]],
                _ => [.. "algorithm,problem"u8, .. bytes[17..]],
            }
        );

        Assert.Contains("damaged", Lab.Refusal(_lab.Out, () => _lab.Run("runs=4")));
    }

    [Fact]
    public void An_altered_value_is_noticed_although_the_file_is_sound()
    {
        _lab.Run();
        StoreFile.Sql(_lab.Out, "UPDATE runs SET value = value + 1 WHERE cell = 1 AND run = 2");

        using var store = ResultStore.Open(_lab.Out);
        Assert.Contains(
            "run 2 of pso on classic/sphere (D = 3) does not match its checksum",
            Lab.Refusal(_lab.Out, () => store.Results.ReadRuns(store.Results.Cells[0].Key))
        );
    }

    [Fact]
    public void Half_a_commit_is_invisible_to_a_reader_that_changes_nothing_and_is_undone_by_the_next_writer()
    {
        _lab.Run();
        var killed = Directory.CreateDirectory(_lab.PathOf("killed")).FullName;
        using (var connection = StoreFile.Connect(_lab.Out))
        {
            // With so small a cache, the changes reach the file before the commit. A copy made now is what a kill
            // leaves.
            using var command = connection.CreateCommand();
            command.CommandText = "PRAGMA cache_size = 1; BEGIN; UPDATE runs SET trace = zeroblob(100000)";
            command.ExecuteNonQuery();
            File.Copy(StoreFile.PathIn(_lab.Out), StoreFile.PathIn(killed));
            File.Copy(StoreFile.PathIn(_lab.Out) + "-journal", StoreFile.PathIn(killed) + "-journal");
        }

        var before = StoreFile.Bytes(killed);
        Assert.NotEqual(StoreFile.Bytes(_lab.Out), before);
        using (var store = ResultStore.Open(killed))
        {
            Assert.Equal(12, store.Results.Cells.Sum(cell => store.Results.ReadRuns(cell.Key).Count));
        }

        Assert.Equal(before, StoreFile.Bytes(killed));
        Assert.Equal(0, _lab.Run(_lab.Plan(), killed).Missing);
        Assert.Equal(StoreFile.Bits(_lab.Out), StoreFile.Bits(killed));
    }

    [Fact]
    public void The_empty_file_of_a_process_killed_at_its_start_is_no_obstacle()
    {
        _lab.Write("out/results.db", "");

        Assert.Null(ResultStore.TryOpen(_lab.Out));
        Assert.Equal(12, _lab.Run().Ended);
    }

    [Theory]
    [InlineData("runs.csv")]
    [InlineData("summary.csv")]
    [InlineData("report.html")]
    public void A_folder_with_results_but_no_store_is_not_touched(string name)
    {
        var file = _lab.Write($"out/{name}", "Someone's work.");

        Assert.Contains($"holds {name} but no store", Assert.Throws<InputException>(() => _lab.Run()).Message);
        Assert.Equal([file], Directory.GetFileSystemEntries(_lab.Out));
    }

    [Fact]
    public void The_journal_is_one_that_shared_disks_support()
    {
        _lab.Run();

        Assert.Equal(["delete"], StoreFile.Sql(_lab.Out, "PRAGMA journal_mode"));
    }
}
