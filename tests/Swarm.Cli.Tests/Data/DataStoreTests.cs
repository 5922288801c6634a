using System.Text;
using Swarm.Hosting;
using Swarm.Hosting.Data;
using ToyData;
using static Swarm.Cli.Tests.Data.LoopbackServer;

namespace Swarm.Cli.Tests.Data;

public sealed class DataStoreTests : IDisposable
{
    private static readonly DataSet Toy = ToyPlugin.Describe(Zips.Sha256(Zips.Toy));

    private readonly TempFolder _folder = new();

    private HostOptions Local => new() { DataFolder = _folder.PathOf("data") };

    [Fact]
    public void A_missing_suite_is_downloaded_once_through_a_redirect()
    {
        using var server = new LoopbackServer(path =>
            path == "/moved" ? Ok(Zips.Toy) : Response("302 Found", "Location: /moved\r\n")
        );
        var store = new DataStore(Mirrored(server));

        Parallel.For(0, 4, _ => Assert.Equal("7\r\n"u8.ToArray(), store.Read(Toy, "f1.txt")));

        Assert.Equal(["/mirror/v1/toy-C++.zip", "/moved"], server.Requests);
        Assert.Equal(["toy", "toy/f1.txt", "toy/f2.txt"], Installed());
    }

    [Theory]
    [InlineData("cut", "the connection was cut")]
    [InlineData("cut, of unknown length", "does not have the published SHA-256")]
    [InlineData("other", "does not have the published SHA-256")]
    [InlineData("absent", "the server answered 404")]
    [InlineData("circle", "the server answered 302")]
    [InlineData("huge", "larger than the limit")]
    public void A_failed_download_is_not_repeated_and_leaves_nothing(string failure, string cause)
    {
        using var server = new LoopbackServer(path =>
            failure switch
            {
                "cut" => Ok(Zips.Toy)[..^100],
                "cut, of unknown length" => Response("200 OK", "", Zips.Toy[..^100]),
                "other" => Ok(Zips.ToyWith()),
                "absent" => Response("404 Not Found"),
                "circle" => Response("302 Found", "Location: /again\r\n"),
                _ => Response("200 OK", "Content-Length: 1000000000000\r\n", Zips.Toy),
            }
        );
        var store = new DataStore(Mirrored(server));

        var message = Assert.Single(
            ToyPlugin
                .Files.Keys.Select(file => Assert.Throws<InputException>(() => store.Read(Toy, file)).Message)
                .Distinct()
        );

        Assert.Contains(cause, message);
        Assert.Contains(
            $"Fetch {server.Address}/v1/toy-C%2B%2B.zip on any machine, and run 'swarm data import toy toy-C++.zip'",
            message
        );
        Assert.Single(server.Requests, path => path.EndsWith(".zip", StringComparison.Ordinal));
        Assert.Empty(Installed());
    }

    [Fact]
    public void A_download_without_end_or_without_answer_is_given_up()
    {
        var released = new TaskCompletionSource<byte[]>();
        using var silent = new LoopbackServer(_ => released.Task.Result);
        using var endless = new LoopbackServer(_ => Response("200 OK", "", new byte[5000]));

        Assert.Contains(
            "silent for 0.2 s",
            Assert
                .Throws<IOException>(() =>
                    new Downloader(Mirrored(silent)) { Patience = TimeSpan.FromSeconds(0.2) }.Fetch(Toy)
                )
                .Message
        );
        Assert.Contains(
            "limit of 4999 bytes",
            Assert.Throws<IOException>(() => new Downloader(Mirrored(endless)) { MaxBytes = 4999 }.Fetch(Toy)).Message
        );
        released.SetResult([]);
    }

    [Theory]
    [InlineData("../../../climbed.txt", "leads out of its folder")]
    [InlineData("code/input/f2.txt", "truncated, altered or of another suite: f2.txt")]
    public void The_right_checksum_does_not_excuse_a_bad_entry(string entry, string cause)
    {
        var archive = Zips.ToyWith((entry, "1"));
        using var server = new LoopbackServer(_ => Ok(archive));

        Assert.Contains(
            cause,
            Assert
                .Throws<IOException>(() =>
                    new DataStore(Mirrored(server)).Download(ToyPlugin.Describe(Zips.Sha256(archive)))
                )
                .Message
        );
        Assert.Empty(Installed());
        Assert.Empty(Directory.GetFiles(_folder.Path));
    }

    [Fact]
    public void Nothing_is_downloaded_by_default_or_offline()
    {
        using var server = new LoopbackServer(_ => Ok(Zips.Toy));
        foreach (
            var options in new[] { Local with { Mirror = server.Address }, Mirrored(server) with { Offline = true } }
        )
        {
            Assert.Contains(
                "'swarm data get toy'",
                Assert.Throws<InputException>(() => new DataStore(options).Read(Toy, "f1.txt")).Message
            );
        }

        Assert.Empty(server.Requests);
    }

    [Theory]
    [InlineData("")]
    [InlineData("1")]
    [InlineData("12\n")]
    public void An_altered_file_is_refused_until_it_is_repaired(string content)
    {
        var store = new DataStore(Local);
        _folder.Write("data/toy/f1.txt", "7\r\n");
        _folder.Write("data/toy/f2.txt", content);
        _folder.Write("data/toy/notes.txt", "mine");
        Assert.Contains(
            "f2.txt is truncated or altered",
            Assert.Throws<InputException>(() => store.Read(Toy, "f2.txt")).Message
        );
        Assert.Equal(DataState.Damaged, store.StateOf(Toy));

        File.WriteAllBytes(_folder.PathOf("repacked.zip"), Zips.ToyWith());
        store.Import(Toy, _folder.PathOf("repacked.zip"));

        Assert.Equal(DataState.Installed, store.StateOf(Toy));
        Assert.Equal(["toy", "toy/f1.txt", "toy/f2.txt", "toy/notes.txt"], Installed());
    }

    [Fact]
    public void An_import_undoes_changed_line_ends_encodings_and_letter_case()
    {
        _folder.Write("copy/deep/F1.TXT", "7\n");
        File.WriteAllText(_folder.PathOf("copy/f2.txt"), "11\r\n", Encoding.Unicode);

        new DataStore(Local).Import(Toy, _folder.PathOf("copy"));

        Assert.All(
            ToyPlugin.Files,
            file =>
                Assert.Equal(
                    Encoding.ASCII.GetBytes(file.Value),
                    File.ReadAllBytes(_folder.PathOf($"data/toy/{file.Key}"))
                )
        );
    }

    [Fact]
    public void A_folder_needs_every_file_or_else_the_archive()
    {
        var store = new DataStore(Local);
        _folder.Write("clone/f1.txt", "7\r\n");
        Assert.Contains(
            "it lacks f2.txt",
            Assert.Throws<InputException>(() => store.Import(Toy, _folder.PathOf("clone"))).Message
        );
        Assert.Empty(Installed());

        File.WriteAllBytes(_folder.PathOf("clone/toy-C++.zip"), Zips.Toy);
        store.Import(Toy, _folder.PathOf("clone"));
        Assert.Equal(DataState.Installed, store.StateOf(Toy));
    }

    [Fact]
    public void What_a_killed_installation_left_is_cleared_after_a_day()
    {
        _folder.Write("data/.installing-old/ready/f1.txt", "7");
        Directory.SetLastWriteTimeUtc(_folder.PathOf("data/.installing-old"), DateTime.UtcNow.AddDays(-2));
        Directory.CreateDirectory(_folder.PathOf("data/.installing-now"));

        new DataInstaller(Toy, Local.DataFolder).FromArchive(new MemoryStream(Zips.Toy));

        Assert.Equal([".installing-now", "toy", "toy/f1.txt", "toy/f2.txt"], Installed());
    }

    public void Dispose() => _folder.Dispose();

    private HostOptions Mirrored(LoopbackServer server) =>
        Local with
        {
            DownloadMissingData = true,
            Mirror = server.Address,
        };

    private string[] Installed() =>
        [
            .. Directory
                .CreateDirectory(Local.DataFolder)
                .GetFileSystemInfos("*", SearchOption.AllDirectories)
                .Select(entry => Path.GetRelativePath(Local.DataFolder, entry.FullName).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];
}
