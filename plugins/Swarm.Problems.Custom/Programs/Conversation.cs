using System.Diagnostics;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// Keeps a program alive, and sends it a line for each point. Replies carry no mark of their point, so one stray number
/// would shift all that follow. Therefore the program's turn lasts until it is seen to wait for input again: what it
/// prints before its first point is no reply, and two replies in one turn stop the search. Where it cannot be seen, its
/// first turns last a little longer than it seems to need, and its lines are counted when its input ends.
/// </summary>
internal sealed class Conversation(Command command, Reaper reaper) : ProgramCaller(command, reaper)
{
    private const int PatientReplies = 3;

    /// <summary>How much more patience a program gets while it is plainly busy.</summary>
    private const int BusyAllowance = 20;

    private const int QuickLooks = 20;

    private static readonly TimeSpan TimeToGreet = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LeastPatience = TimeSpan.FromSeconds(0.05);
    private static readonly TimeSpan MostPatience = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan TimeToLeave = TimeSpan.FromSeconds(2);

    private readonly double[] _scratch = new double[command.Results];
    private InputWatch? _watch;
    private TimeSpan _slowest;
    private long _replies;
    private bool _mayGreet = true;

    /// <summary>Whether the program has been seen to wait for input, and so will be after each turn.</summary>
    private bool _isVisible;

    protected override string Advice =>
        "It must print one line for each point, with the value and then the constraints, and flush its output "
        + "after each line (in Python, print(value, flush=True)).";

    /// <summary>Ends the program's input, and gives it some time to finish its own files.</summary>
    /// <exception cref="InvalidDataException">It printed more replies than it had points.</exception>
    public override void Dispose()
    {
        var extra = Child is null ? null : LastWords(Child);
        _watch?.Dispose();
        base.Dispose();
        if (extra is not null && !_isVisible)
        {
            throw Shifted(extra);
        }

        if (extra is not null)
        {
            Command.Record.Doubt(
                "extra line",
                $"The program printed an extra line, {Reply.Quote(extra)}, after its input had ended. If that was "
                    + "a late reply, values belong to the wrong points. Print anything else to standard error."
            );
        }
    }

    protected override string? Evaluate(string[] coordinates, Span<double> results, CancellationTokenSource deadline)
    {
        var isOld = Child is not null;
        var child = Child ?? Greet(coordinates, deadline);
        while (child.WaitingLine() is { } early)
        {
            // A visible program's last turn is settled, so this comes from a thread on the side.
            RefuseIf(isOld && !_isVisible, early);
        }

        var clock = Stopwatch.StartNew();
        child.WriteLine(string.Join(' ', coordinates), deadline.Token);
        if (child.ReadLine(deadline.Token) is not { } reply)
        {
            if (WhyItFailed(deadline.Token) is var failure && (failure is not null || !isOld))
            {
                return failure ?? Reply.None;
            }

            // It left in good order after its last reply, which is no fault of this point.
            Stop();
            return Evaluate(coordinates, results, deadline);
        }

        _slowest = clock.Elapsed > _slowest ? clock.Elapsed : _slowest;
        return Reply.Read(reply, results) ?? EndTurn(child, deadline);
    }

    private static InvalidDataException Shifted(string line) =>
        new(
            $"The program printed an extra line, {Reply.Quote(line)}: it gave more replies than it had points, so "
                + "its values cannot be matched to their points. Print anything else to standard error."
        );

    private ChildProcess Greet(string[] coordinates, CancellationTokenSource deadline)
    {
        var child = Start(coordinates, Command.Folder);
        _watch?.Dispose();
        _watch = child.Watch();
        var patience = _mayGreet ? TimeToGreet : TimeSpan.Zero;
        _mayGreet = false;
        AwaitTurn(child, patience, _ => _mayGreet = true, deadline);
        return child;
    }

    /// <summary>Says why the reply does not count after all, if it does not.</summary>
    private string? EndTurn(ChildProcess child, CancellationTokenSource deadline)
    {
        var patience = ++_replies <= PatientReplies ? LeastPatience + (2 * _slowest) : TimeSpan.Zero;
        AwaitTurn(child, patience < MostPatience ? patience : MostPatience, line => RefuseIf(true, line), deadline);
        return child.HasEnded ? WhyItFailed(deadline.Token) : null;
    }

    private void RefuseIf(bool counts, string line)
    {
        if (counts && IsReply(line))
        {
            Stop();
            throw _isVisible
                ? new InvalidOperationException(
                    "The program printed an extra line: it gave one point a second line of numbers, "
                        + $"{Reply.Quote(line)}, so its reply is unclear. Print anything else to standard error."
                )
                : Shifted(line);
        }
    }

    private bool IsReply(string line) => Reply.Read(line, _scratch) is null;

    /// <summary>Takes lines until the program waits for input or ends, or an invisible one has had its time.</summary>
    private void AwaitTurn(ChildProcess child, TimeSpan patience, Action<string> take, CancellationTokenSource deadline)
    {
        if (!_isVisible && patience == TimeSpan.Zero)
        {
            return;
        }

        deadline.CancelAfter(Command.Timeout);
        var (clock, spent) = (Stopwatch.StartNew(), TimeSpan.Zero);
        for (var look = 0; !child.HasEnded; look++)
        {
            deadline.Token.ThrowIfCancellationRequested();
            var (before, isQuick) = (clock.Elapsed, _isVisible && look < QuickLooks);
            var attention =
                _watch is null ? Attention.Unclear
                : _watch.IsWaitingAgain() ? Attention.Waiting
                : isQuick ? Attention.Busy
                : _watch.Survey();

            // In this order: once it waits, it prints no more.
            var isOver = attention == Attention.Waiting && child.IsCaughtUp;
            var pause = isOver || isQuick ? 0 : Math.Clamp((int)(before.TotalMilliseconds / 10), 1, 50);
            for (var line = child.WaitingLine(pause); line is not null; line = child.WaitingLine())
            {
                take(line);
                deadline.Token.ThrowIfCancellationRequested();
            }

            spent += (clock.Elapsed - before) / (attention == Attention.Unclear ? 1 : BusyAllowance);
            _isVisible |= isOver;
            if (isOver || (!_isVisible && (spent >= patience || clock.Elapsed >= Command.Timeout / 2)))
            {
                break;
            }

            Thread.Yield();
        }

        deadline.CancelAfter(Command.Timeout);
    }

    /// <summary>The first line like a reply that the program prints once its input has ended.</summary>
    private string? LastWords(ChildProcess child)
    {
        using var time = new CancellationTokenSource(_isVisible ? TimeToLeave : TimeToLeave + (2 * _slowest));
        string? extra = null;
        try
        {
            child.EndInput();
            while (child.ReadLine(time.Token) is { } line)
            {
                extra ??= IsReply(line) ? line : null;
            }

            child.WaitForExit(time.Token);
        }
        catch (OperationCanceledException)
        {
            // It does not leave by itself.
        }

        return extra;
    }
}
