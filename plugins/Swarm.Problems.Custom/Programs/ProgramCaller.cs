using System.ComponentModel;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// Evaluates points by an external program. It starts the program when it first needs it, and again after any failure.
/// </summary>
internal sealed class ProgramCaller(Command command, Reaper reaper) : IDisposable
{
    private static readonly TimeSpan TimeToLeave = TimeSpan.FromSeconds(2);

    private ChildProcess? _child;

    /// <summary>Fills in the results, or says why the evaluation failed.</summary>
    /// <exception cref="InvalidOperationException">
    /// The program never works, or its replies cannot be trusted.
    /// </exception>
    public string? Call(ReadOnlySpan<double> x, Span<double> results, CancellationToken cancellation)
    {
        var coordinates = command.Arguments.Format(x);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(command.Timeout);
        var (failure, timedOut) = (default(string), false);
        try
        {
            var line = command.PerPoint
                ? RunOnce(coordinates, deadline.Token)
                : Ask(coordinates, results, deadline.Token);
            failure = line is null ? WhyNoReply(deadline.Token) : Reply.Read(line, results);
        }
        catch (OperationCanceledException)
        {
            (failure, timedOut) = (
                FormattableString.Invariant(
                    $"The program timed out: it gave no reply within its 'timeout' of {command.Timeout.TotalSeconds} s."
                ),
                true
            );
        }
        catch (Win32Exception error)
        {
            failure = $"The program could not be started: {error.Message}";
        }

        var errorOutput = failure is not null || command.PerPoint ? Stop() : "";
        if (failure is null)
        {
            command.Record.Worked();
            return null;
        }

        // An interrupted call has not failed: a resumed search must make it again.
        cancellation.ThrowIfCancellationRequested();
        failure += errorOutput.Length > 0 ? $" Its last error output:\n{errorOutput}" : "";
        command.Record.Failed(failure, timedOut);
        return failure;
    }

    public void Dispose()
    {
        _child?.AskToLeave(TimeToLeave);
        Stop();
    }

    private ChildProcess Start(string[] coordinates) =>
        _child = new ChildProcess(command.Program, command.Arguments.Fill(coordinates), command.Folder, reaper);

    private string Stop()
    {
        using var child = _child;
        _child = null;
        return child?.Kill() ?? "";
    }

    private string? RunOnce(string[] coordinates, CancellationToken deadline)
    {
        var (child, last) = (Start(coordinates), default(string));
        child.AskToLeave(TimeSpan.Zero);
        while (child.ReadLine(deadline) is { } line)
        {
            last = line;
        }

        return child.WaitForExit(deadline) == 0 ? last : null;
    }

    private string? Ask(string[] coordinates, Span<double> scratch, CancellationToken deadline)
    {
        var isOld = _child is not null;
        if (_child?.WaitingLine() is { } early)
        {
            // Were numbers taken for the next reply, every value from here on would belong to the wrong point.
            return Reply.Read(early, scratch) is not null
                ? early
                : throw new InvalidOperationException(
                    $"The program printed a second line for one point, '{early}', so its replies cannot be matched "
                        + "to their points. Print anything else to standard error."
                );
        }

        var child = _child ?? Start(coordinates);
        child.WriteLine(string.Join(' ', coordinates), deadline);
        var line = child.ReadLine(deadline);
        if (line is null && isOld && child.WaitForExit(deadline) == 0)
        {
            // It left in good order after its last reply, which is no fault of this point.
            Stop();
            return Ask(coordinates, scratch, deadline);
        }

        return line;
    }

    private string WhyNoReply(CancellationToken deadline)
    {
        var code = _child!.WaitForExit(deadline);

        // Ctrl-C or SIGTERM may have been sent to us both, and reached the program first.
        if (code is 130 or 143 or unchecked((int)0xC000013A))
        {
            deadline.WaitHandle.WaitOne(250);
        }

        return code == 0
            ? "The program ended without a reply."
            : FormattableString.Invariant($"The program ended with exit code {code}.");
    }
}
