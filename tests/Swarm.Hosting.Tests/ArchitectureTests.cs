using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;
using System.Xml.Linq;
using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Tests;

public class ArchitectureTests
{
    [Fact]
    public void Plugins_reference_the_SDK_and_never_the_host()
    {
        var plugins = TestHost.Host.Catalogue.Plugins;
        Assert.Equal(Directory.GetDirectories(Repository.PathOf("plugins")).Length, plugins.Count);
        Assert.All(
            plugins,
            plugin =>
            {
                using var file = new PEReader(File.OpenRead(plugin.Path));
                var metadata = file.GetMetadataReader();
                var references = metadata.AssemblyReferences.Select(handle =>
                    metadata.GetString(metadata.GetAssemblyReference(handle).Name)
                );
                Assert.Empty(plugin.Failures);
                Assert.Subset(
                    new HashSet<string> { "Swarm.Sdk", "Swarm.Formulas", "Swarm.Tables" },
                    references.Where(name => name.StartsWith("swarm", StringComparison.OrdinalIgnoreCase)).ToHashSet()
                );
            }
        );
    }

    [Fact]
    public void The_host_references_no_plugin()
    {
        var projects = Directory
            .GetDirectories(Repository.PathOf("host"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .ToList();
        Assert.NotEmpty(projects);
        Assert.DoesNotContain(
            projects.SelectMany(project => XDocument.Load(project).Descendants("ProjectReference")),
            reference => reference.Attribute("Include").Value.Contains("plugins", StringComparison.Ordinal)
        );
        Assert.All(
            TestHost.Host.Catalogue.Entries.Where(entry => entry.Type is not null),
            entry =>
                Assert.NotSame(AssemblyLoadContext.Default, AssemblyLoadContext.GetLoadContext(entry.Type.Assembly))
        );
    }

    [Fact]
    public void Built_in_names_are_unique_and_described()
    {
        var catalogue = TestHost.Host.Catalogue;
        Assert.All(
            catalogue.Entries,
            entry =>
            {
                Assert.Same(entry, catalogue.Find(entry.Role, entry.Name));
                Assert.Matches("^[a-z0-9]+([-/][a-z0-9]+)*$", entry.Name);
                Assert.All(
                    entry.Options.Select(option => option.Declaration.Description).Append(entry.Description),
                    text => Assert.EndsWith(".", text)
                );
            }
        );
    }

    [Fact]
    public void Numbers_in_names_sort_by_value() =>
        Assert.Equal(
            ["f1", "f2", "f10", "f12", "f100", "g01"],
            "f10 g01 f2 f100 f1 f12".Split(' ').Order(NaturalOrder.Instance)
        );
}
