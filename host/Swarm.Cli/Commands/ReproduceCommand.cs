using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class ReproduceCommand
{
    private static readonly Argument<string> Paper = new("PAPER")
    {
        Description = "sqppso-sono, pso-atps, hede-pso, sp-qpso, htnpio, cec2017-leaders, champions, or a study file.",
    };

    private static readonly Option<string[]> Algorithms = new("--algorithm")
    {
        Description = "Run only the study's algorithm of this label. Repeatable.",
        HelpName = "LABEL",
    };

    private static readonly Option<string[]> Problems = new("--problem")
    {
        Description = "Run only the study's problems of this label or wildcard. Repeatable.",
        HelpName = "LABEL",
    };

    private static readonly Option<int?> Dimension = CommonOptions.Count(
        "--dimension",
        "Run only the study's problems of this dimension.",
        100_000
    );

    public static Command Create() =>
        StudyDriver.Handle(
            new Command("reproduce", "Runs a paper's experiments, and sets each result beside the published one.")
            {
                Paper,
                Algorithms,
                Problems,
                Dimension,
                ExperimentOptions.Set,
            },
            (invocation, size) =>
                invocation.Optimizer.PlanReproduction(
                    invocation.Parsed.GetRequiredValue(Paper),
                    size with
                    {
                        Algorithms = invocation.Parsed.GetValue(Algorithms) ?? [],
                        Problems = invocation.Parsed.GetValue(Problems) ?? [],
                        Dimension = invocation.Parsed.GetValue(Dimension),
                        Overrides = invocation.Parsed.GetValue(ExperimentOptions.Set) ?? [],
                    }
                )
        );
}
