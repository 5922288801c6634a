using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Swarm.Framework;

namespace Swarm.Hosting.Tests;

/// <summary>The table of docs/architecture.md: what each folder of the library may use.</summary>
public partial class LayerTests
{
    private const string Library = "host/Swarm.Framework";

    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Text"] = [],
        ["Results"] = ["Text"],
        ["Store"] = ["Results", "Text"],
        ["Hosting"] = ["Results", "Text"],
        ["Analysis"] = ["Store", "Results", "Text"],
        ["Solving"] = ["Hosting", "Analysis", "Results", "Text"],
        ["Experiments"] = ["Hosting", "Store", "Analysis", "Results", "Text"],
        ["Studies"] = ["Experiments", "Analysis", "Hosting", "Store", "Results", "Text"],
        ["Tuning"] = ["Experiments", "Analysis", "Hosting", "Store", "Results", "Text"],
        ["Authoring"] = ["Tuning", "Studies", "Experiments", "Hosting", "Text"],
    };

    [Fact]
    public void Each_folder_of_the_library_uses_only_those_below_it()
    {
        var files = Directory
            .GetFiles(Repository.PathOf(Library), "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.PathOf(Library), path).Split(Path.DirectorySeparatorChar))
            .Where(parts => parts is [not ("bin" or "obj"), _, ..])
            .Select(parts => (Layer: parts[0], Name: string.Join('/', parts), Code: CodeOf(parts)))
            .ToList();
        Assert.Subset(MayUse.Keys.ToHashSet(), files.Select(file => file.Layer).ToHashSet());

        // Public types share one namespace, so their folder is known by where they are declared.
        var homes = files
            .SelectMany(file => PublicType().Matches(file.Code).Select(type => (type.Groups[1].Value, file.Layer)))
            .Distinct()
            .ToDictionary();
        var breaches = files.SelectMany(file =>
            Namespace()
                .Matches(file.Code)
                .Select(name => (Name: name.Value, Layer: name.Groups[1].Value))
                .Concat(
                    homes
                        .Where(home => file.Code.Contains("Swarm.Framework;") && UsesType(file.Code, home.Key))
                        .Select(home => (Name: home.Key, Layer: home.Value))
                )
                .Where(used => MayUse.ContainsKey(used.Layer) && used.Layer != file.Layer)
                .Where(used => !MayUse[file.Layer].Contains(used.Layer))
                .Select(used => $"{file.Name} uses {used.Name}")
        );
        Assert.Equal("", string.Join('\n', breaches.Distinct()));
    }

    [Fact]
    public void No_assembly_shows_its_internals_to_any_but_tests()
    {
        Assembly[] assemblies =
        [
            typeof(Optimizer).Assembly,
            typeof(Component).Assembly,
            typeof(Formulas.FormulaParser).Assembly,
            typeof(Tables.Table).Assembly,
            .. TestHost.Host.Catalogue.Entries.Select(entry => entry.Type?.Assembly).OfType<Assembly>().Distinct(),
        ];
        Assert.All(
            assemblies.SelectMany(assembly => assembly.GetCustomAttributes<InternalsVisibleToAttribute>()),
            friend => Assert.True(Directory.Exists(Repository.PathOf($"tests/{friend.AssemblyName}")))
        );
    }

    private static string CodeOf(string[] parts) =>
        Prose().Replace(File.ReadAllText(Repository.PathOf($"{Library}/{string.Join('/', parts)}")), "");

    // As a type: before a name, a member or its arguments, and not as a member that has the same name.
    private static bool UsesType(string code, string type) =>
        Regex.IsMatch(code, $@"(?<![\w.]){type}(\?? [a-z]\w*[,;)]|>)|new {type}\b");

    [GeneratedRegex(@"//.*|""(?:[^""\\\n]|\\.)*""")]
    private static partial Regex Prose();

    [GeneratedRegex(@"^public (?:\w+ )*?(?:class|record struct|record|struct|enum) (\w+)", RegexOptions.Multiline)]
    private static partial Regex PublicType();

    [GeneratedRegex(@"\bSwarm\.(\w+)")]
    private static partial Regex Namespace();
}
