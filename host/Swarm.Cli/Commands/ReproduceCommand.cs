using System.CommandLine;
using Swarm.Cli.Experiments;

namespace Swarm.Cli.Commands;

internal static class ReproduceCommand
{
    private static readonly Argument<string> Paper = new("PAPER")
    {
        Description = "sqppso-sono, pso-atps, hede-pso, sp-qpso, htnpio, cec2017-leaders, or a study file.",
    };

    public static Command Create() =>
        StudyDriver.Handle(
            new Command("reproduce", "Runs a paper's experiments, and sets each result beside the published one.")
            {
                Paper,
                ExperimentOptions.Set,
            },
            (invocation, size) =>
                invocation.Optimizer.PlanReproduction(
                    invocation.Parsed.GetRequiredValue(Paper),
                    size with
                    {
                        Overrides = invocation.Parsed.GetValue(ExperimentOptions.Set) ?? [],
                    }
                )
        );
}
