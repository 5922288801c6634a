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
    public void It_catches_each_offender(string name, string rule) =>
        Assert.Contains(Offenders.Value[name].Faults, fault => fault.StartsWith(rule, StringComparison.Ordinal));

    [Fact]
    public void A_sound_component_passes_and_the_command_exits_1_for_the_others()
    {
        using var swarm = new SwarmProcess();
        var output = swarm.Expect(1, "plugins", "check", Fixture.FolderOf("Misbehaves")).Output;
        Assert.Contains("passed   sound", output);
        Assert.Contains("1 component passed, 10 failed, 0 skipped.", output);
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
