using System.ComponentModel;
using Swarm.Problems.Custom.Programs.Simulators;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// Evaluates points by an external program, for one worker. It keeps the time, ends the program after any failure, and
/// words that failure.
/// </summary>
internal abstract class ProgramCaller(Command command, Reaper reaper) : IDisposable
{
    public Command Command { get; } = command;

    /// <summary>The program, while it runs.</summary>
    protected ChildProcess? Child { get; private set; }

    /// <summary>What to tell the user of a program that never works.</summary>
    protected virtual string Advice => "";

    public static ProgramCaller For(Command command, Reaper reaper) =>
        command.Simulation is not null ? new SimulatorCaller(command, reaper)
        : command.PerPoint ? new LastLineCaller(command, reaper)
        : new Conversation(command, reaper);

    /// <summary>Fills in the results, or says why the evaluation failed.</summary>
    /// <exception cref="InvalidOperationException">The program never works, or gave this point two replies.</exception>
    /// <exception cref="InvalidDataException">Earlier results may belong to other points.</exception>
    public string? Call(ReadOnlySpan<double> x, Span<double> results, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(Command.Timeout);
        var (failure, timedOut) = (default(string), false);
        try
        {
            failure = Evaluate(Command.Placeholders.Format(x), results, deadline);
        }
        catch (OperationCanceledException)
        {
            failure = FormattableString.Invariant(
                $"The program timed out: it gave no reply within its 'timeout' of {Command.Timeout.TotalSeconds} s."
            );
            timedOut = true;
        }
        catch (Win32Exception error)
        {
            failure = $"The program could not be started: {error.Message}";
        }

        if (failure is null)
        {
            Conclude(hasFailed: false);
            Command.Record.Worked();
            Command.Memory.Remember(x, results);
            return null;
        }

        // An interrupted call has not failed: a resumed search must make it again.
        var errorOutput = Stop();
        failure += Conclude(hasFailed: !cancellation.IsCancellationRequested, errorOutput);
        cancellation.ThrowIfCancellationRequested();
        failure += errorOutput.Length > 0 ? $" Its last error output:\n{errorOutput}" : "";
        Command.Record.Failed(failure, timedOut, Advice);
        return failure;
    }

    public virtual void Dispose() => Stop();

    /// <summary>Fills in the results, or says what went wrong.</summary>
    protected abstract string? Evaluate(string[] coordinates, Span<double> results, CancellationTokenSource deadline);

    /// <summary>Tidies up after a point, and returns what to add to its failure.</summary>
    protected virtual string Conclude(bool hasFailed, string errorOutput = "") => "";

    protected ChildProcess Start(string[] coordinates, string folder) =>
        Child = new ChildProcess(
            Command.Program,
            Command.Placeholders.Fill(Command.Arguments, coordinates),
            folder,
            reaper
        );

    /// <summary>Ends the program, and returns the end of its error output.</summary>
    protected string Stop()
    {
        using var child = Child;
        Child = null;
        return child?.Kill() ?? "";
    }

    /// <summary>Runs the program for one point and without input, and says why it failed, if it did.</summary>
    protected string? RunOnce(string[] coordinates, string folder, Action<string> takeLine, CancellationToken deadline)
    {
        var child = Start(coordinates, folder);
        child.EndInput();
        while (child.ReadLine(deadline) is { } line)
        {
            takeLine(line);
        }

        return WhyItFailed(deadline);
    }

    /// <summary>Waits for the program to end; null if it did so in good order.</summary>
    protected string? WhyItFailed(CancellationToken deadline)
    {
        var code = Child!.WaitForExit(deadline);

        // Ctrl-C or SIGTERM may have been sent to us both, and reached the program first.
        if (code is 130 or 143 or unchecked((int)0xC000013A))
        {
            deadline.WaitHandle.WaitOne(250);
        }

        return code == 0 ? null : FormattableString.Invariant($"The program ended with exit code {code}.");
    }
}
