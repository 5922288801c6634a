using System.IO.Compression;

namespace Swarm.Cli.Tests.Plugins;

public sealed class InstallTests : IDisposable
{
    private readonly SwarmProcess _swarm = new();

    private IEnumerable<string> Installed =>
        Directory.GetFileSystemEntries(_swarm.Folder.PathOf(".home/plugins")).Select(Path.GetFileName);

    public void Dispose() => _swarm.Dispose();

    [Fact]
    public void A_zip_installs_runs_and_is_replaced_or_removed_only_when_asked()
    {
        ZipFile.CreateFromDirectory(
            Fixture.FolderOf("UsesLibrary2"),
            _swarm.Folder.PathOf("it.zip"),
            CompressionLevel.Fastest,
            includeBaseDirectory: true
        );
        Assert.Contains("It adds: fixture/edition", _swarm.Expect(0, "plugins", "install", "it.zip").Output);
        Assert.Equal("2", _swarm.Feed("0.5\n", "eval", "fixture/edition").Output.Trim());

        var mark = _swarm.Folder.Write(".home/plugins/UsesLibrary2/mark", "");
        Assert.Contains("--force", _swarm.Expect(2, "plugins", "install", "it.zip").Error);
        Assert.True(File.Exists(mark));
        _swarm.Expect(0, "plugins", "install", "it.zip", "--force");
        Assert.False(File.Exists(mark));
        Assert.Equal(["UsesLibrary2"], Installed);

        _swarm.Expect(0, "plugins", "remove", "useslibrary2");
        Assert.Empty(Installed);
    }

    [Theory]
    [InlineData("../climber.txt", "leads out of its folder")]
    [InlineData("Library.dll", "Library.dll: .*damaged")]
    [InlineData("notes.txt", "needs Library 1.0.0, which is missing")]
    public void An_unsound_package_gets_one_line_and_leaves_nothing(string entry, string cause)
    {
        using (var zip = ZipFile.Open(_swarm.Folder.PathOf("bad.zip"), ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(
                Path.Combine(Fixture.FolderOf("UsesLibrary1"), "UsesLibrary1.dll"),
                "UsesLibrary1.dll"
            );
            using var writer = new StreamWriter(zip.CreateEntry(entry).Open());
            writer.Write("text");
        }

        Assert.Matches(
            $"^error: bad.zip: .*{cause}.*$",
            _swarm.Expect(2, "plugins", "install", "bad.zip").Error.Trim()
        );
        Assert.Empty(Installed);
    }
}
