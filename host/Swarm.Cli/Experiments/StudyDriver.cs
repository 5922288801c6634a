using System.CommandLine;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Experiments;

/// <summary>
/// What <c>reproduce</c>, <c>ablate</c> and <c>audit</c> share: their options, and running a study like any experiment.
/// </summary>
internal static class StudyDriver
{
    public static Argument<string> Algorithm { get; } =
        new("ALGORITHM") { Description = "An algorithm's name, or a recipe file." };

    public static Option<int?> Runs { get; } =
        CommonOptions.Count("--runs", "The runs of each algorithm on each problem.", 1_000_000);

    public static Option<string> Budget { get; } =
        new("--budget") { Description = "The evaluations of each run: a number, or a formula of D.", HelpName = "N" };

    public static Command Handle(Command command, Func<Invocation, StudyOptions, Experiment> plan)
    {
        foreach (
            var option in (Option[])
                [
                    Runs,
                    ExperimentOptions.Out,
                    CommonOptions.Workers,
                    ExperimentOptions.DryRun,
                    ExperimentOptions.Open,
                    ExperimentOptions.AcceptRebuiltPlugins,
                ]
        )
        {
            command.Add(option);
        }

        return Invocation.Handle(
            command,
            invocation =>
            {
                var size = new StudyOptions
                {
                    Runs = invocation.Parsed.GetValue(Runs),
                    Budget = invocation.Parsed.GetValue(Budget),
                };
                return ExperimentDriver.Run(invocation, plan(invocation, size), ExperimentDriver.Options(invocation));
            }
        );
    }
}
