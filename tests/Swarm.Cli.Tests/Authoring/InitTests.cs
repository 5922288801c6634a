namespace Swarm.Cli.Tests.Authoring;

public class InitTests
{
    [Theory]
    [InlineData("experiment", "--set runs=2 --set budget=100")]
    [InlineData("problem", "")]
    [InlineData("tuning", "--set runs=100 --set budget=100 --set test-runs=2")]
    [InlineData("recipe", "--budget 2000")]
    public void A_starter_works_with_the_command_that_init_prints_and_is_never_overwritten(string kind, string smaller)
    {
        using var swarm = new SwarmProcess();
        var command = swarm.Expect(0, "init", kind).Output.Split("Try it: swarm ")[1];
        swarm.Expect(0, $"{command.Trim()} {smaller}".Split(' ', StringSplitOptions.RemoveEmptyEntries));

        var path = swarm.Folder.Write($"{kind}.yaml", "mine");
        swarm.Expect(2, "init", kind);
        Assert.Equal("mine", File.ReadAllText(path));
    }
}
