using System.CommandLine;
using System.Diagnostics;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class TuneCommand
{
    private static readonly Argument<string> File = new("TUNING") { Description = "The tuning file." };

    private static readonly Option<bool> Slurm = new("--slurm")
    {
        Description = "Submit it to Slurm as one job, with the settings under 'slurm' in the file.",
    };

    public static Command Create() =>
        Invocation.Handle(
            new Command("tune", "Races configurations of a recipe, and writes the best as best.yaml. It resumes.")
            {
                File,
                ExperimentOptions.Out,
                CommonOptions.Workers,
                ExperimentOptions.Set,
                ExperimentOptions.DryRun,
                Slurm,
                ExperimentOptions.AcceptRebuiltPlugins,
                ExperimentOptions.Open,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var (parsed, cancellation, options) = (
            invocation.Parsed,
            PromptExit.Arm(invocation),
            ExperimentDriver.Options(invocation)
        );
        var tuner = invocation.Optimizer.PlanTuning(
            TuningDefinition
                .FromFile(parsed.GetRequiredValue(File))
                .WithOverrides(parsed.GetValue(ExperimentOptions.Set) ?? [])
        );
        Output.WarnOf(tuner.Warnings);
        var plan = tuner.Describe(options);
        Output.Write(options.DryRun ? plan : []);
        if (parsed.GetValue(Slurm))
        {
            Console.WriteLine(tuner.Submit(JobCommand(parsed), options));
        }
        else if (!options.DryRun)
        {
            Console.Error.WriteLine(plan[^1]);
            var result = Race(tuner, options, cancellation);
            Output.Write(result.Summary);
            Console.Error.WriteLine($"The recipe is {result.Recipe}, and the report {result.Report}.");
            if (parsed.GetValue(ExperimentOptions.Open))
            {
                Browser.Open(result.Report);
            }
        }

        return ExitCode.Done;
    }

    private static TuningResult Race(Tuner tuner, RunOptions options, CancellationToken cancellation)
    {
        using var notice = cancellation.Register(() =>
            Console.Error.WriteLine("\nInterrupted. Finished runs are kept; the same command resumes.")
        );
        var (now, clock) = (new TuningProgress("race 1", 0, 1, 0), Stopwatch.StartNew());
        TuningResult? result = null;
        new ProgressDisplay(() => (Text(now, clock.Elapsed), now.Runs, now.MostRuns)).During(
            () => result = tuner.Run(options, Note, cancellation),
            cancellation
        );
        return result!;

        void Note(TuningProgress progress)
        {
            if (progress.Stage == "test" && now.Stage != "test")
            {
                clock.Restart();
            }

            now = progress;
        }
    }

    private static string Text(TuningProgress now, TimeSpan elapsed) =>
        now.Runs == now.Recalled
            ? now.Stage
            : $"{now.Stage}, {now.Runs}/{now.MostRuns} runs, about "
                + $"{Duration.Roughly(elapsed * ((double)(now.MostRuns - now.Runs) / (now.Runs - now.Recalled)))} left";

    /// <summary>This call again, for a job that starts in the same working folder.</summary>
    private static string[] JobCommand(ParseResult parsed) =>
        [
            .. RunCommand.OwnCommand(),
            "tune",
            Path.GetFullPath(parsed.GetRequiredValue(File)),
            "--offline",
            .. (parsed.GetValue(ExperimentOptions.Set) ?? []).SelectMany(assignment => new[] { "--set", assignment }),
            .. (parsed.GetValue(CommonOptions.Plugins) ?? []).SelectMany(folder => new[] { "--plugins", folder }),
            .. parsed.GetValue(CommonOptions.Data) is { } data ? ["--data", data] : Array.Empty<string>(),
            .. parsed.GetValue(ExperimentOptions.AcceptRebuiltPlugins)
                ? [ExperimentOptions.AcceptRebuiltPlugins.Name]
                : Array.Empty<string>(),
        ];
}
