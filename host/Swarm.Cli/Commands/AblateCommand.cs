using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;
using Swarm.Studies.Ablation;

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

    public static Command Create() =>
        StudyDriver.Handle(
            new Command("ablate", "Removes one part of a recipe at a time, and reports what each is worth.")
            {
                StudyDriver.Algorithm,
                Problems,
                CommonOptions.Dimension,
                StudyDriver.Budget,
            },
            invocation =>
            {
                var parsed = invocation.Parsed;
                var experiment = AblationStudy.Experiment(
                    parsed.GetRequiredValue(StudyDriver.Algorithm),
                    parsed.GetValue(Problems) ?? [],
                    parsed.GetValue(CommonOptions.Dimension),
                    parsed.GetValue(StudyDriver.Budget),
                    parsed.GetValue(StudyDriver.Runs)
                );
                return new AblationStudy(invocation.Host, experiment, invocation.Cancellation);
            }
        );
}
