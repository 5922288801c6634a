using System.CommandLine;
using Swarm.Analysis;
using Swarm.Analysis.Findings;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Planning;
using Swarm.Studies;

namespace Swarm.Cli.Experiments;

/// <summary>
/// What <c>reproduce</c>, <c>ablate</c> and <c>audit</c> share: their options, and running a study like any experiment.
/// </summary>
internal static class StudyDriver
{
    public static Argument<string> Algorithm { get; } =
        new("ALGORITHM") { Description = "An algorithm's name, or a recipe file." };

    public static Option<int?> Runs { get; } =
        CommonOptions.Count("--runs", "The runs of each algorithm on each problem.", ExperimentFile.MaxRuns);

    public static Option<string> Budget { get; } =
        new("--budget") { Description = "The evaluations of each run: a number, or a formula of D.", HelpName = "N" };

    public static Command Handle(Command command, Func<Invocation, Study> create)
    {
        foreach (
            var option in (Option[])
                [
                    Runs,
                    ExperimentOptions.Out,
                    CommonOptions.Workers,
                    ExperimentOptions.DryRun,
                    ExperimentOptions.AcceptRebuiltPlugins,
                ]
        )
        {
            command.Add(option);
        }

        return Invocation.Handle(command, invocation => Run(invocation, create(invocation)));
    }

    private static int Run(Invocation invocation, Study study)
    {
        var folder =
            invocation.Parsed.GetValue(ExperimentOptions.Out) ?? ExperimentOptions.DefaultFolder(study.Plan.Name);
        var driver = new ExperimentDriver(invocation, study.Plan, folder)
        {
            Publish = results =>
            {
                var findings = study.Conclude(results, folder);
                OutputFolder.Write(results, folder, findings);
                Print(findings[0]);
                Console.Error.WriteLine($"The report is {Path.Combine(folder, OutputFolder.Report)}.");
            },
        };
        return invocation.Parsed.GetValue(ExperimentOptions.DryRun) ? driver.Preview() : driver.Run();
    }

    private static void Print(ReportSection section)
    {
        foreach (var table in section.Tables)
        {
            Console.WriteLine(table.Caption);
            Columns.Write(
                [
                    [.. table.Columns],
                    .. table.Rows.Select(row => row.Select(cell => cell.Text).ToArray()),
                ],
                "  "
            );
            Console.WriteLine();
        }

        section.Sentences.ToList().ForEach(Console.WriteLine);
    }
}
