using System.IO.Enumeration;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Swarm.Cli.Tests.Packaging;

/// <summary>The command's own output folder holds all that any of the packages ships.</summary>
public class ShippedFilesTests
{
    private static readonly string Output = Path.Combine(
        Repository.PathOf("host/Swarm.Cli"),
        Path.GetRelativePath(Repository.PathOf("tests/Swarm.Cli.Tests"), AppContext.BaseDirectory)
    );

    [Fact]
    public void The_notices_name_every_package_that_is_shipped()
    {
        var notices = File.ReadAllText(Repository.PathOf("THIRD-PARTY-NOTICES.md"));
        var patterns = Regex.Matches(notices, @"`([\w.*]+)`").Select(match => match.Groups[1].Value).ToList();
        var packages = Files("*.deps.json")
            .SelectMany(file => JsonNode.Parse(File.ReadAllText(file))["libraries"].AsObject())
            .Where(library => (string)library.Value["type"] == "package")
            .Select(library => library.Key.Split('/')[0])
            .ToHashSet();

        Assert.Contains("YamlDotNet", packages);
        packages.RemoveWhere(id => patterns.Exists(pattern => FileSystemName.MatchesSimpleExpression(pattern, id)));
        Assert.True(packages.Count == 0, $"THIRD-PARTY-NOTICES.md lacks {string.Join(", ", packages)}.");
    }

    /// <summary>
    /// A library names each symbol version that it needs, and the loader refuses it if one is missing.
    /// </summary>
    [Theory]
    [InlineData("linux-x64")]
    [InlineData("linux-arm64")]
    public void Native_libraries_need_no_newer_glibc_than_RHEL_8_has(string platform)
    {
        var libraries = Files("*.so")
            .Where(file => file.Split(Path.DirectorySeparatorChar).Contains(platform))
            .ToList();

        Assert.Contains(libraries, file => file.Contains("sqlite"));
        Assert.All(libraries, file =>
        {
            var needs = Regex.Matches(File.ReadAllText(file, Encoding.Latin1), @"\0GLIBC_([0-9.]+)(?=\0)");
            var newest = needs.Max(need => Version.Parse(need.Groups[1].Value));
            Assert.InRange(newest, new Version(2, 0), new Version(2, 28));
        });
    }

    // Packing may be writing copies into other subfolders meanwhile.
    private static IEnumerable<string> Files(string pattern) =>
        ((string[])["plugins", "runtimes"])
            .SelectMany(folder =>
                Directory.GetFiles(Path.Combine(Output, folder), pattern, SearchOption.AllDirectories)
            )
            .Concat(Directory.GetFiles(Output, pattern));
}
