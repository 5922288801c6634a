using Swarm.Hosting;
using Swarm.Hosting.Conformance;

namespace Swarm.Cli.Tests.Plugins;

public class ConformanceTests
{
    private static readonly Lazy<Dictionary<string, Finding>> Offenders = new(() =>
        Check(Fixture.FolderOf("Misbehaves")).ToDictionary(finding => finding.Entry.Name)
    );

    [Theory]
    [InlineData("shared-random", "seed: ")]
    [InlineData("shared-random", "repeat: ")]
    [InlineData("fixed-seed", "seed: ")]
    [InlineData("static-field", "state: ")]
    [InlineData("static-field", "repeat: ")]
    [InlineData("static-buffer", "leak: ")]
    [InlineData("counts-from-zero", "group: it changed the candidate")]
    [InlineData("speeds-everyone", "group: it changed the velocity")]
    [InlineData("at-origin", "bounds: ")]
    [InlineData("second-coordinate", "at D = 1: ")]
    [InlineData("finite-only", "where half the box is NaN: ")]
    [InlineData("fixture/drifting", "batch: ")]
    [InlineData("crashes-when-built", "constructor: it threw IndexOutOfRangeException")]
    [InlineData("crashes-on-a-line", "at D = 1: it threw IndexOutOfRangeException")]
    [InlineData("orders-only", "bounds: ")]
    [InlineData("chooses-from-zero", "choice: ")]
    [InlineData("survives-twice", "choice: ")]
    [InlineData("samples", "observe: ")]
    [InlineData("file-per-label", "folder: ")]
    public void It_catches_each_offender(string name, string rule) =>
        Assert.Contains(Offenders.Value[name].Faults, fault => fault.StartsWith(rule, StringComparison.Ordinal));

    [Fact]
    public void A_sound_component_passes_and_the_command_exits_1_for_the_others()
    {
        using var swarm = new SwarmProcess();
        var output = swarm.Expect(1, "plugins", "check", Fixture.FolderOf("Misbehaves")).Output;
        Assert.Contains("passed   sound", output);
        Assert.Contains("passed   fixture/noisy-tour", output);
        Assert.Contains("skipped  refuses", output);
        Assert.Contains("2 components passed, 17 failed, 1 skipped.", output);
    }

    [Fact]
    public void A_plugin_without_components_is_nothing_to_check() =>
        Assert.Contains(
            "[Component]",
            Assert.Throws<InputException>(() => Check(Fixture.FolderOf("Unmarked"))).Message
        );

    [Theory]
    [InlineData("")]
    [InlineData("src")]
    public void The_recipes_of_a_project_that_is_not_built_do_not_pass_for_it(string part)
    {
        var folder = Path.Combine(Repository.PathOf("sdk/templates/swarm-plugin"), part);

        Assert.Contains("SwarmPlugin1.csproj, but no DLL", Assert.Throws<InputException>(() => Check(folder)).Message);
    }

    [Theory]
    [InlineData("Swarm.Operators", 100)]
    [InlineData("Swarm.Algorithms", 45)]
    [InlineData("Swarm.Problems.Engineering", 40)]
    public void The_built_in_plugins_keep_the_rules(string plugin, int leastRun)
    {
        var findings = Check(Path.Combine(new HostOptions().BuiltInPlugins, plugin));
        Assert.Empty(findings.SelectMany(finding => finding.Faults.Select(fault => $"{finding.Entry.Name}: {fault}")));
        Assert.InRange(findings.Count(finding => finding.Skipped is null), leastRun, int.MaxValue);
    }

    private static List<Finding> Check(string path)
    {
        using var suite = new ConformanceSuite(new HostOptions(), path);
        return [.. suite.Run()];
    }
}
