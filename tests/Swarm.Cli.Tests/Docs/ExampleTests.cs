using System.Text.RegularExpressions;
using Swarm.Experiments.Planning;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;

namespace Swarm.Cli.Tests.Docs;

/// <summary>
/// A block marked <c>yaml</c> is a whole file, and is run. One marked <c>csharp</c> is cut from a sample or the
/// template, which .ci/packages runs. Neither holds for one that is also marked <c>fragment</c>.
/// </summary>
public partial class ExampleTests
{
    private static readonly string Samples = string.Concat(
        "samples sdk/templates"
            .Split(' ')
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories))
            .Select(file => Squeezed(File.ReadAllText(file)))
    );

    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}"),
        ];

    [Theory, MemberData(nameof(Pages))]
    public void Its_files_run_its_commands_parse_and_its_links_lead_somewhere(string page)
    {
        using var folder = new TempFolder();
        var text = File.ReadAllText(Repository.PathOf(page));
        var blocks = Block().Matches(text).ToLookup(block => block.Groups[1].Value, block => block.Groups[2].Value);
        // WorkedExampleTests runs the samples beside their tables and scripts.
        var samples = Directory.GetFiles(Repository.PathOf("samples/problems"), "*.yaml").Select(File.ReadAllText);
        foreach (var yaml in blocks["yaml"].Except(page == "docs/solving.md" ? samples : []))
        {
            Assert.All(RunsOf(folder.Write("example.yaml", yaml)), request =>
                Assert.True(double.IsFinite(TestHost.Host.Run(request).Value), yaml)
            );
        }

        Assert.All(blocks["csharp"], code =>
            Assert.True(Samples.Contains(Squeezed(code), StringComparison.Ordinal), $"No sample has:\n{code}")
        );
        foreach (var command in blocks["sh"].SelectMany(script => SwarmCommand().Matches(script)))
        {
            Assert.True(
                Program.Root().Parse(command.Groups[1].Value.Replace('\'', '"')).Errors.Count == 0,
                command.Value
            );
        }

        foreach (var link in Link().Matches(text).Select(link => link.Groups[1].Value))
        {
            Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathOf(page)), link)), link);
        }
    }

    private static string Squeezed(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));

    private static IEnumerable<RunRequest> RunsOf(string path)
    {
        const int Budget = 1000;
        var file = TestHost.Checked(faults => YamlReader.ReadFile(path, faults));
        return file["algorithm"] is not null
                ? new Tuning.TuningPlan(TestHost.Host, file, new Faults()).Training.Cells.Select(cell => new RunRequest(
                    cell.Algorithm,
                    cell.Problem,
                    Budget,
                    Seed: 1
                ))
            : file["algorithms"] is not null
                ? Planner
                    .Plan(TestHost.Host, path, [])
                    .Cells.Select(cell => new RunRequest(cell.Algorithm, cell.Problem, Budget, Seed: 1))
            : (file["steps"] ?? file["extends"]) is not null
                ? [TestHost.Request(path, TestHost.Problem("design/spring"), Budget)]
            : [TestHost.Request("auto", TestHost.Problem(path), Budget)];
    }

    [GeneratedRegex(@"^```(.*)\n([\s\S]*?)^```", RegexOptions.Multiline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^swarm ([^#>\n]*)", RegexOptions.Multiline)]
    private static partial Regex SwarmCommand();

    [GeneratedRegex(@"(?:\]\(|^\[[^]]+\]: )(?!https?:)([^)#\n]+)", RegexOptions.Multiline)]
    private static partial Regex Link();
}
