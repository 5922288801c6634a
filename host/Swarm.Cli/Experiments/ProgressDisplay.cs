using System.Diagnostics;
using Spectre.Console;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Experiments;

/// <summary>
/// Shows on standard error how far the runs are: as a bar on a terminal, and as ever rarer lines in a log.
/// </summary>
internal sealed class ProgressDisplay(Func<(string Text, long Done, long Total)> read)
{
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan FirstLine = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(10);

    public ProgressDisplay(Execution execution)
        : this(() => (TextOf(execution), execution.Stored + execution.Ended, execution.Stored + execution.Missing)) { }

    private static string TextOf(Execution execution) =>
        $"{execution.Stored + execution.Ended}/{execution.Stored + execution.Missing} runs"
        + (execution.Failed > 0 ? $", {execution.Failed} failed" : "")
        + (execution.TimeLeft is { } left ? $", about {Duration.Roughly(left)} left" : "");

    /// <summary>Does the work, and shows its progress until it ends or is cancelled.</summary>
    public void During(Action work, CancellationToken cancellation)
    {
        var working = Task.Factory.StartNew(
            work,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        WaitHandle[] ends = [((IAsyncResult)working).AsyncWaitHandle, cancellation.WaitHandle];
        try
        {
            if (
                !Console.IsErrorRedirected
                && AnsiConsole.Create(
                    new AnsiConsoleSettings
                    {
                        Out = new AnsiConsoleOutput(Output.RawError),
                        Interactive = InteractionSupport.Yes,
                    }
                )
                    is { Profile.Capabilities.Ansi: true } terminal
            )
            {
                DrawBar(terminal, GoesOn);
            }
            else
            {
                WriteLines(GoesOn);
            }
        }
        finally
        {
            working.GetAwaiter().GetResult();
        }

        bool GoesOn(TimeSpan wait) => WaitHandle.WaitAny(ends, wait) == WaitHandle.WaitTimeout;
    }

    private void DrawBar(IAnsiConsole terminal, Func<TimeSpan, bool> goesOn) =>
        terminal
            .Progress()
            .AutoRefresh(false)
            .AutoClear(true)
            .Columns(new ProgressBarColumn { Width = 30 }, new TaskDescriptionColumn())
            .Start(context =>
            {
                var bar = context.AddTask(read().Text);
                do
                {
                    var (text, done, total) = read();
                    (bar.Description, bar.MaxValue, bar.Value) = (text, total, done);
                    context.Refresh();
                } while (goesOn(Refresh));
            });

    private void WriteLines(Func<TimeSpan, bool> goesOn)
    {
        // Each wait is as long as all before it.
        var clock = Stopwatch.StartNew();
        while (goesOn(TimeSpan.FromTicks(Math.Clamp(clock.Elapsed.Ticks, FirstLine.Ticks, LongestSilence.Ticks))))
        {
            Console.Error.WriteLine(read().Text);
        }
    }
}
