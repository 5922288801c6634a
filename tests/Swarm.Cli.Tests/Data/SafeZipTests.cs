using Swarm.Hosting.Data;

namespace Swarm.Cli.Tests.Data;

public sealed class SafeZipTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public void Folders_are_kept_with_either_separator()
    {
        Extract(new SafeZip(), Zips.Of(("a/", ""), ("a/b/c..txt", "1"), (@"a\d.txt", "2")));
        Assert.Equal(
            ("1", "2"),
            (File.ReadAllText(_folder.PathOf("x/y/a/b/c..txt")), File.ReadAllText(_folder.PathOf("x/y/a/d.txt")))
        );
    }

    [Theory]
    [InlineData("../out.txt")]
    [InlineData("a/../../out.txt")]
    [InlineData(@"..\out.txt")]
    [InlineData("../y-sibling/")]
    [InlineData("C:out.txt")]
    [InlineData("ROOTED")]
    public void An_entry_that_leaves_the_folder_is_refused_before_anything_is_written(string name) =>
        Refused(
            new SafeZip(),
            Zips.Of(("fine.txt", "1"), (name.Replace("ROOTED", _folder.PathOf("out.txt")), "")),
            "leads out of its folder"
        );

    [Fact]
    public void Limits_hold()
    {
        var zip = Zips.Of(("a", new string('0', 600)), ("b", new string('0', 600)));
        Refused(new SafeZip { MaxEntries = 1 }, zip, "more entries than the limit of 1");
        Refused(new SafeZip { MaxUnpackedBytes = 1199 }, zip, "more than the limit of 1199 bytes");
        Extract(new SafeZip { MaxEntries = 2, MaxUnpackedBytes = 1200 }, zip);
        Assert.Equal(600, new FileInfo(_folder.PathOf("x/y/b")).Length);
    }

    [Fact]
    public void What_is_no_whole_archive_is_refused()
    {
        Refused(new SafeZip(), Zips.Toy[..^30], "damaged, cut short or no zip file");
        Refused(new SafeZip(), [], "damaged, cut short or no zip file");
    }

    public void Dispose() => _folder.Dispose();

    private void Extract(SafeZip zip, byte[] archive) => zip.Extract(new MemoryStream(archive), _folder.PathOf("x/y"));

    private void Refused(SafeZip zip, byte[] archive, string cause)
    {
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Extract(zip, archive)).Message);
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Path));
    }
}
