using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class AblateCommand
{
    private static readonly Option<string[]> Problems = new("--problem")
    {
        Description =
            "A problem's id, a wildcard or a file. Repeatable. By default eight shifted and rotated classic "
            + "functions at D = 30.",
        HelpName = "PROBLEM",
    };

    private static readonly Option<int?> Dimension = CommonOptions.Count(
        "--dimension",
        "The number of variables, where the problem has a choice.",
        100_000
    );

    public static Command Create() =>
        StudyDriver.Handle(
            new Command("ablate", "Removes one part of a recipe at a time, and reports what each is worth.")
            {
                StudyDriver.Algorithm,
                Problems,
                Dimension,
                StudyDriver.Budget,
            },
            (invocation, size) =>
                invocation.Optimizer.PlanAblation(
                    invocation.Parsed.GetRequiredValue(StudyDriver.Algorithm),
                    size with
                    {
                        Problems = invocation.Parsed.GetValue(Problems) ?? [],
                        Dimension = invocation.Parsed.GetValue(Dimension),
                    },
                    invocation.Cancellation
                )
        );
}
