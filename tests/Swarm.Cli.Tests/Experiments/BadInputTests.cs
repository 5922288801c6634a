namespace Swarm.Cli.Tests.Experiments;

public sealed class BadInputTests : IDisposable
{
    private readonly SwarmProcess _swarm = new();

    public void Dispose() => _swarm.Dispose();

    [Fact]
    public void All_faults_of_a_file_are_listed_at_once_before_any_run()
    {
        _swarm.Folder.Write(
            "bad.yaml",
            """
            algorithms:
              - htnpoi
              - { use: de, parameters: { crossover: 1.5 } }
            problems:
              - classic/sphere
              - { use: cec2017/f5, dimension: 7 }
              - { use: cec2017/f5, dimension: 10 }
            rusn: 3
            seed: 1
            seed: 2
            """
        );

        Assert.Collection(
            _swarm.Expect(2, "run", "bad.yaml").Error.Trim().Split('\n'),
            line => Assert.Matches("^error: bad.yaml:2:.*'htnpoi'.*'htnpio'", line),
            line => Assert.Matches("^error: bad.yaml:3:.*from 0 to 1.*1.5", line),
            line => Assert.Matches("^error: bad.yaml:6:.*7.*10.*30", line),
            line => Assert.Matches("^error: bad.yaml:7:.*swarm data import cec2017", line),
            line => Assert.Matches("^error: bad.yaml:8:.*'rusn'.*'runs'", line),
            line => Assert.Matches("^error: bad.yaml:10:.*repeated.*line 9", line)
        );
        Assert.False(Directory.Exists(_swarm.Folder.PathOf("results")));
    }

    [Fact]
    public void A_file_copied_from_a_web_page_is_read_and_keeps_its_line_numbers()
    {
        _swarm.Folder.Write(
            "web.yaml",
            "```yaml\nalgorithms:\n\u00A0\u00A0-\u00A0de\nproblems:\u00A0[classic/sphere]\nrusn: 3\n```\n"
        );
        Assert.Matches("^error: web.yaml:5:1: Unknown key 'rusn'.*$", _swarm.Expect(2, "run", "web.yaml").Error.Trim());
    }

    [Fact]
    public void A_file_nested_100000_deep_is_refused()
    {
        _swarm.Folder.Write("deep.yaml", $"algorithms: {new string('[', 100_000)}{new string(']', 100_000)}");
        Assert.Matches("^error: deep.yaml:1:.*nested deeper.*$", _swarm.Expect(2, "run", "deep.yaml").Error.Trim());
    }
}
