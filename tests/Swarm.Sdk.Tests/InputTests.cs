using System.Text;

namespace Swarm.Sdk.Tests;

public class InputTests
{
    [Theory]
    [InlineData("utf-8", true), InlineData("utf-8", false), InlineData("utf-16", true), InlineData("utf-16", false)]
    [
        InlineData("utf-16BE", true),
        InlineData("utf-16BE", false),
        InlineData("utf-32", true),
        InlineData("iso-8859-1", false)
    ]
    public void Every_usual_encoding_gives_the_same_text(string name, bool withMark)
    {
        using var folder = new TempFolder();
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            folder.PathOf("a"),
            [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("name: Lévy\r\nb\rc\n")]
        );
        Assert.Equal("name: Lévy\nb\nc\n", TextFile.Read(folder.PathOf("a"), 1000));
    }

    [Fact]
    public void Unreadable_files_are_refused_with_the_cause()
    {
        using var folder = new TempFolder();
        var path = folder.Write("study.yaml", new string('x', 2000));
        Assert.Contains(
            "larger than the limit",
            Assert.Throws<InputException>(() => TextFile.Read(path, 1000)).Message
        );
        Assert.Contains(
            "Did you mean 'study.yaml'?",
            Assert.Throws<InputException>(() => TextFile.Read(folder.PathOf("stduy.yaml"), 1000)).Message
        );
        Assert.Contains("folder", Assert.Throws<InputException>(() => TextFile.Read(folder.Path, 1000)).Message);
    }

    [
        Theory,
        InlineData("inertai", "inertia"),
        InlineData("PULS", "pulls"),
        InlineData("rastrigin", "classic/rastrigin")
    ]
    public void The_nearest_name_is_suggested(string typed, string meant) =>
        Assert.Equal(
            $" Did you mean '{meant}'?",
            Spelling.Suggest(typed, ["inertia", "pulls", "origin", "classic/rastrigin"])
        );
}
