using System.IO.Compression;
using System.Text;
using Swarm.Cli.Tests.Data;

namespace Swarm.Cli.Tests.Plugins;

public sealed class FeedTests : IDisposable
{
    private const string Id = "Acme.Edition";

    private readonly SwarmProcess _swarm = new();

    // The problem fixture/edition tells which was installed: 1 or 2.
    public FeedTests()
    {
        Configure("");
        Pack("feed", "1.9.0", "UsesLibrary1");
        Pack("feed", "1.10.0", "UsesLibrary2");
        Pack("feed", "2.0.0-beta", "UsesLibrary1");
    }

    private string Edition => _swarm.Feed("0.5\n", "eval", "fixture/edition").Output.Trim();

    public void Dispose() => _swarm.Dispose();

    [Theory]
    [InlineData("2", "acme.edition")]
    [InlineData("1", Id, "--version", "1.9")]
    [InlineData("1", Id, "--version", "2.0.0-beta")]
    public void A_folder_gives_the_highest_release_or_the_version_asked_for(string edition, params string[] package)
    {
        _swarm.Expect(0, ["plugins", "install", .. package, "--source", "feed"]);

        Assert.Equal(edition, Edition);
    }

    [Fact]
    public void Without_a_source_the_configuration_and_its_mapping_decide()
    {
        Pack("public", "9.0.0", "UsesLibrary1");
        Configure(
            """<add key="public" value="public" /><add key="own" value="feed" />""",
            """
            <packageSource key="public"><package pattern="*" /></packageSource>
            <packageSource key="own"><package pattern="Acme.*" /></packageSource>
            """
        );

        Assert.Contains("1.10.0 from own", _swarm.Expect(0, "plugins", "install", Id).Error);
        Assert.Equal("2", Edition);
    }

    [Fact]
    public void A_web_feed_gives_its_highest_listed_release_but_is_not_asked_offline()
    {
        LoopbackServer server = null;
        using var owned = server = new LoopbackServer(path => Serve(server.Address, path));
        string[] install = ["plugins", "install", Id, "--source", $"{server.Address}/index.json"];

        Assert.Contains("offline", _swarm.Expect(2, install).Error);
        Assert.Empty(server.Requests);

        _swarm.Environment["SWARM_OFFLINE"] = "0";
        _swarm.Expect(0, install);
        Assert.Equal("1", Edition);
        Assert.Matches(
            "^error: The feed .*gone.json failed: .*404.*$",
            _swarm.Expect(1, "plugins", "install", Id, "--source", $"{server.Address}/gone.json").Error.Trim()
        );
    }

    [Fact]
    public void A_configured_feed_without_encryption_is_not_asked()
    {
        using var server = new LoopbackServer(_ => LoopbackServer.Response("404 Not Found"));
        Configure($"""<add key="plain" value="{server.Address}/index.json" />""");
        _swarm.Environment["SWARM_OFFLINE"] = "0";

        Assert.Contains("allowInsecureConnections", _swarm.Expect(2, "plugins", "install", Id).Error);
        Assert.Empty(server.Requests);
    }

    [Theory]
    [InlineData("no file or package called Acme.Other.*feed", "Acme.Other", "--source", "feed")]
    [InlineData("no version 3.*2.0.0-beta, 1.10.0, 1.9.0", Id, "--source", "feed", "--version", "3")]
    [InlineData("needs a version such as", Id, "--source", "feed", "--version", "newest")]
    [InlineData("nowhere is neither a folder nor a web address", Id, "--source", "nowhere")]
    [InlineData("configuration has no feed", Id)]
    [InlineData("neither a file nor a package's id", "two words")]
    [InlineData("There is no such file", "Acme.Edition.1.0.0.nupkg")]
    [InlineData("This is a folder", "feed")]
    [InlineData("are for a package's id", "feed/Acme.Edition.1.9.0.nupkg", "--version", "2")]
    public void What_cannot_be_fetched_gets_one_line(string cause, params string[] arguments) =>
        Assert.Matches($"^error: .*{cause}.*$", _swarm.Expect(2, ["plugins", "install", .. arguments]).Error.Trim());

    [Fact]
    public void A_package_that_holds_no_plugin_is_named_by_its_id()
    {
        Pack("feed", "3.0.0", "Library1");

        Assert.Contains(
            $"error: {Id} 3.0.0: It holds no plugin",
            _swarm.Expect(2, "plugins", "install", Id, "--source", "feed").Error
        );
    }

    // <clear /> keeps out the machine's own feeds.
    private void Configure(string sources, string mapping = "") =>
        _swarm.Folder.Write(
            "nuget.config",
            $"""
            <configuration>
              <packageSources><clear />{sources}</packageSources>
              <packageSourceMapping><clear />{mapping}</packageSourceMapping>
            </configuration>
            """
        );

    private void Pack(string feed, string version, string fixture)
    {
        var content = $"content/{feed}-{version}";
        _swarm.Folder.Write(
            $"{content}/{Id}.nuspec",
            $"<package><metadata><id>{Id}</id><version>{version}</version></metadata></package>"
        );
        Fixture.Copy(Fixture.FolderOf(fixture), _swarm.Folder.PathOf($"{content}/lib/net10.0"));
        Directory.CreateDirectory(_swarm.Folder.PathOf(feed));
        ZipFile.CreateFromDirectory(
            _swarm.Folder.PathOf(content),
            _swarm.Folder.PathOf($"{feed}/{Id}.{version}.nupkg")
        );
    }

    /// <summary>The least of NuGet's V3 protocol, for a feed whose owner has unlisted 1.10.0.</summary>
    private byte[] Serve(string address, string path)
    {
        var json = path["/mirror/".Length..] switch
        {
            "index.json" => $$"""
                { "version": "3.0.0", "resources": [
                  { "@id": "{{address}}/about/", "@type": "RegistrationsBaseUrl/3.6.0" },
                  { "@id": "{{address}}/files/", "@type": "PackageBaseAddress/3.0.0" } ] }
                """,
            "about/acme.edition/index.json" => $$"""
                { "items": [ { "lower": "1.9.0", "upper": "1.10.0", "items": [
                  { "catalogEntry": { "id": "{{Id}}", "version": "1.9.0", "listed": true } },
                  { "catalogEntry": { "id": "{{Id}}", "version": "1.10.0", "listed": false } } ] } ] }
                """,
            "files/acme.edition/index.json" => """{ "versions": ["1.9.0", "1.10.0"] }""",
            _ => null,
        };
        return json is not null ? LoopbackServer.Ok(Encoding.UTF8.GetBytes(json))
            : path.EndsWith("1.9.0.nupkg", StringComparison.Ordinal)
                ? LoopbackServer.Ok(File.ReadAllBytes(_swarm.Folder.PathOf($"feed/{Id}.1.9.0.nupkg")))
            : LoopbackServer.Response("404 Not Found");
    }
}
