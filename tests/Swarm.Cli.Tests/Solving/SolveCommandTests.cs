using System.Text.Json.Nodes;

namespace Swarm.Cli.Tests.Solving;

public sealed class SolveCommandTests : IDisposable
{
    private static readonly string Can = Repository.PathOf("samples/problems/can.yaml");

    private readonly SwarmProcess _swarm = new();

    public void Dispose() => _swarm.Dispose();

    [Fact]
    public void The_can_is_as_high_as_it_is_wide()
    {
        var finished = _swarm.Run("solve", Can, "--json");
        var (answer, radius) = (JsonNode.Parse(finished.Output), Math.Cbrt(330 / (2 * Math.PI)));
        Assert.Equal(0, finished.ExitCode);
        Assert.Contains("(chosen for this problem)", finished.Error);
        Assert.Equal(6 * Math.PI * radius * radius, (double)answer["value"], 1e-8);
        Assert.Equal(2 * radius, (double)answer["variables"]["height"], 1e-4);
        Assert.InRange((int)answer["evaluations"], 100, 10_000);
        Assert.Equal(
            (true, 0, 2),
            ((bool)answer["feasible"], (double)answer["violation"], (double)answer["variables"]["ribs"])
        );
    }

    [Fact]
    public void Without_a_feasible_point_it_says_so_first_and_shows_the_least_violating()
    {
        var finished = _swarm.Run(
            "solve",
            _swarm.Folder.Write(
                "p.yaml",
                """
                variables: [{ name: x, min: 0, max: 1, unit: mm }]
                expressions: { twice: 2*x }
                maximize: 5 - x
                constraints: [x >= 3, x <= 10]
                """
            ),
            "--budget",
            "500*D"
        );
        Assert.Equal(1, finished.ExitCode);
        Assert.StartsWith("No feasible point was found.", finished.Output);
        Assert.Matches(
            @"x +(1|0\.9{15,}) mm +at its upper bound[\s\S]*x >= 3 +-2 +violated"
                + @"\s+x <= 10 +9\s[\s\S]*twice +2\s[\s\S]*500 evaluations.*budget is spent",
            finished.Output
        );
    }

    [Theory]
    [InlineData("--target", "270", "the target is reached")]
    [InlineData("--time-limit", "0.5s", "the time limit is reached")]
    public void It_says_why_it_stopped(string option, string value, string reason) =>
        Assert.Contains(
            reason,
            _swarm.Run("solve", Can, "--algorithm", "de", "--budget", "1e12", option, value).Output
        );

    [Fact]
    public void Bad_input_exits_2_with_every_cause()
    {
        var finished = _swarm.Run(
            "solve",
            _swarm.Folder.Write(
                "p.yaml",
                $$"""
                variables:
                  - { name: a, min: 2, max: 1 }
                  - { name: b, min: 0, max: .nan }
                  - { name: c, min: -1e308, max: 1e308 }
                  - { name: d, min: 0.2, max: 0.8, integer: true }
                  - { name: a, min: 0, max: 1 }
                minimize: { command: [no-such-program] }
                constraints:
                  - a + bb <= 1
                  - {{new string('(', 5000)}}a{{new string(')', 5000)}} <= 1
                """
            ),
            "--seed",
            "x",
            "--time-limit",
            "soon",
            "--budget",
            "0",
            "--algorithm",
            "psoo",
            "--out",
            "out"
        );
        Assert.Equal((2, ""), (finished.ExitCode, finished.Output));
        Assert.All(
            [
                ":2:21: The lower bound of 'a', 2, is above",
                ":3:29: The upper bound of 'b' must be a finite",
                ":4:21: The range of 'c' is too wide",
                ":5:21: 'd' is an integer, but no whole number",
                ":6:13: The name 'a' is repeated",
                ":7:23: The program 'no-such-program' was not found",
                ":9:9: Unknown name 'bb'. Did you mean 'b'?",
                "nested deeper than the limit of 100",
                "--seed:",
                "--time-limit:",
                "--budget:",
                "Did you mean 'pso'?",
            ],
            cause => Assert.Contains(cause, finished.Error)
        );
        Assert.False(Directory.Exists(_swarm.Folder.PathOf("out")));
    }

    [Fact]
    public void A_problem_file_works_in_eval_and_in_an_experiment()
    {
        _swarm.Folder.Write(
            "p.yaml",
            "variables: [{ name: x, min: 0, max: 9 }]\nminimize: -x^2\nconstraints: [x == 1, x <= 5]"
        );
        Assert.Equal("-9 -2 2", _swarm.Feed("3\n", "eval", "p.yaml").Output.Trim());
        _swarm.Folder.Write("e.yaml", "name: e\nalgorithms: [de]\nproblems: [./p.yaml]\nruns: 2\nbudget: 200");
        Assert.Equal(0, _swarm.Run("run", "e.yaml", "--out", "out").ExitCode);
        Assert.Equal(
            2,
            File.ReadLines(_swarm.Folder.PathOf("out/runs.csv"))
                .Count(line => line.StartsWith("de,p,1,", StringComparison.Ordinal))
        );
    }
}
