using Swarm.Cli.Terminal;

namespace Swarm.Cli.Experiments;

/// <summary>What the commands that run experiments print: what is left to do, the progress, and the outcome.</summary>
internal static class ExperimentDriver
{
    private const int PipedWidth = 120;

    public static RunOptions Options(Invocation invocation) =>
        new()
        {
            Folder = invocation.Parsed.GetValue(ExperimentOptions.Out),
            Workers = invocation.Parsed.GetValue(CommonOptions.Workers),
            AcceptRebuiltPlugins = invocation.Parsed.GetValue(ExperimentOptions.AcceptRebuiltPlugins),
            DryRun = invocation.Parsed.GetValue(ExperimentOptions.DryRun),
            StackTraces = invocation.Verbose,
            OnWarning = Output.Warn,
        };

    /// <summary>Returns the exit code.</summary>
    public static int Run(Invocation invocation, Experiment experiment, RunOptions options)
    {
        Output.WarnOf(experiment.Warnings);
        var cancellation = PromptExit.Arm(invocation);
        using var execution = experiment.Open(options, cancellation);
        if (options.DryRun)
        {
            Output.Write(experiment.Describe());
            Console.WriteLine(Announcement(execution));
            return ExitCode.Done;
        }

        Compute(execution, cancellation);
        using var results = execution.Publish(cancellation);
        Show(invocation, results);
        return Conclude(execution);
    }

    public static void Compute(Execution execution, CancellationToken cancellation)
    {
        Console.Error.WriteLine(Announcement(execution));
        using var notice = cancellation.Register(() =>
            Console.Error.WriteLine(
                $"\nInterrupted. Finished runs are kept in {execution.Folder}; the same command resumes."
            )
        );
        if (execution.Missing > 0)
        {
            new ProgressDisplay(execution).During(() => execution.Run(cancellation), cancellation);
        }
    }

    public static int Conclude(Execution execution)
    {
        if (execution.FirstFailure is not { } first)
        {
            return ExitCode.Done;
        }

        Console.Error.WriteLine(
            $"error: {Output.Count(execution.Failed, "run")} failed, and the same command tries again. The first "
                + $"was {first}"
        );
        return ExitCode.Failed;
    }

    public static void Show(Invocation invocation, StoredResults results)
    {
        Output.Write(results.Describe(Output.Width ?? PipedWidth));
        Output.WarnOf(results.Warnings);
        Console.Error.WriteLine($"The report is {results.Report}.");
        if (invocation.Parsed.GetValue(ExperimentOptions.Open))
        {
            Browser.Open(results.Report!);
        }
    }

    /// <summary>
    /// Shows runs that were computed elsewhere, names those that are not among them, and returns the exit code.
    /// </summary>
    public static int ShowMerged(Invocation invocation, StoredResults results)
    {
        Show(invocation, results);
        results.Missing.Concat(results.Failures).ToList().ForEach(Console.Error.WriteLine);
        return results.Failures.Count > 0 ? ExitCode.Failed : ExitCode.Done;
    }

    private static string Announcement(Execution execution)
    {
        var stored = execution.Stored > 0 ? $" ({execution.Stored} already stored)" : "";
        var time = execution.TimeLeft is { } left ? $", roughly {Duration.Roughly(left)}" : "";
        return execution.Missing == 0
            ? $"Nothing to run: {execution.Folder} has all {Output.Count(execution.Stored, "run")}."
            : $"{Output.Count(execution.Missing, "run")} to do{stored}{time} on "
                + $"{Output.Count(execution.Workers, "worker")}, into {execution.Folder}.";
    }
}
